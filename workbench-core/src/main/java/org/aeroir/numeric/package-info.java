/** Arithmetic that several plugins need. Internal. */
@NullMarked
package org.aeroir.numeric;

import org.jspecify.annotations.NullMarked;
