/** The self-contained HTML report of a chain, and what plugins' jars say for it. Internal. */
@NullMarked
package org.aeroir.report;

import org.jspecify.annotations.NullMarked;
