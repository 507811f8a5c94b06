/** Baselines other than the spline. Internal. */
@NullMarked
package org.aeroir.preprocess.baseline;

import org.jspecify.annotations.NullMarked;
