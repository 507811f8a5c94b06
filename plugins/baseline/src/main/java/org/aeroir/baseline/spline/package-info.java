/** The cubic smoothing spline and R's limit on its stiffness. Internal. */
@NullMarked
package org.aeroir.baseline.spline;

import org.jspecify.annotations.NullMarked;
