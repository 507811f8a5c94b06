/** Calibration and prediction as packages: the model's file, tables and figures. Internal. */
@NullMarked
package org.aeroir.calibration.run;

import org.jspecify.annotations.NullMarked;
