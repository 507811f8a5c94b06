/** What every part shares: errors, problems, progress and the version. Public API. */
@NullMarked
package org.aeroir;

import org.jspecify.annotations.NullMarked;
