/** The view in which a PLS calibration is tuned by eye, and the table of saved models. Internal. */
@NullMarked
package org.aeroir.app.view.calibration;

import org.jspecify.annotations.NullMarked;
