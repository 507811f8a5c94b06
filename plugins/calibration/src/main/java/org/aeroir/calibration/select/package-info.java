/** Chooses the wavenumbers that a calibration uses. Internal. */
@NullMarked
package org.aeroir.calibration.select;

import org.jspecify.annotations.NullMarked;
