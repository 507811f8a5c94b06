/** Thermo's OMNIC files. */
@NullMarked
package org.aeroir.io.omnic;

import org.jspecify.annotations.NullMarked;
