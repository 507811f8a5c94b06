/** Galactic's SPC files. Internal. */
@NullMarked
package org.aeroir.io.spc;

import org.jspecify.annotations.NullMarked;
