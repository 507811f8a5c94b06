/** Galactic's SPC files. */
@NullMarked
package org.aeroir.io.spc;

import org.jspecify.annotations.NullMarked;
