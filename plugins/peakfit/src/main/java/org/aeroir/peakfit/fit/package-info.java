/** Bounded least squares of a peak model's bands. */
@NullMarked
package org.aeroir.peakfit.fit;

import org.jspecify.annotations.NullMarked;
