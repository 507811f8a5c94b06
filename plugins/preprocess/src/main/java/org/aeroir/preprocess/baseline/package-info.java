/** Baselines other than the spline. */
@NullMarked
package org.aeroir.preprocess.baseline;

import org.jspecify.annotations.NullMarked;
