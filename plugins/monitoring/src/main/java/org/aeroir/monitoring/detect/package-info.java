/** Outlier detectors, which learn the calibration set's scores or residuals and score any other sample alone. Internal. */
@NullMarked
package org.aeroir.monitoring.detect;

import org.jspecify.annotations.NullMarked;
