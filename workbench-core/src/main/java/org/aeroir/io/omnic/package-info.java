/** Thermo's OMNIC files. Internal. */
@NullMarked
package org.aeroir.io.omnic;

import org.jspecify.annotations.NullMarked;
