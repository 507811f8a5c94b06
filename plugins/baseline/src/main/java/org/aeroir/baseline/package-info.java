/**
 * The smoothing-spline baseline of Kuzmiakova et al. (2016). Public API; start at {@link
 * org.aeroir.baseline.SplineBaseline}.
 */
@NullMarked
package org.aeroir.baseline;

import org.jspecify.annotations.NullMarked;
