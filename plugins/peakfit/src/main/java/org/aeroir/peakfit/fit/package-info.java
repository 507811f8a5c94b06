/** Bounded least squares of a peak model's bands. Internal. */
@NullMarked
package org.aeroir.peakfit.fit;

import org.jspecify.annotations.NullMarked;
