/** Turns parameter declarations into JSON forms, validation and reference text. Internal. */
@NullMarked
package org.aeroir.parameter;

import org.jspecify.annotations.NullMarked;
