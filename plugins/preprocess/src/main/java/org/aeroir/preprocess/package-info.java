/** Steps that prepare spectra for a calibration. Internal. */
@NullMarked
package org.aeroir.preprocess;

import org.jspecify.annotations.NullMarked;
