/**
 * Partial least squares on centred, unscaled data. Internal.
 *
 * <p>X has a row for each sample, and Y a row for each response. Each algorithm finds only the directions R, for which the
 * scores are T = XR; {@link org.aeroir.numeric.pls.PlsFit} derives all else alike for every one.
 */
@NullMarked
package org.aeroir.numeric.pls;

import org.jspecify.annotations.NullMarked;
