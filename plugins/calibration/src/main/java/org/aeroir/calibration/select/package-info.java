/** Chooses the wavenumbers that a calibration uses. */
@NullMarked
package org.aeroir.calibration.select;

import org.jspecify.annotations.NullMarked;
