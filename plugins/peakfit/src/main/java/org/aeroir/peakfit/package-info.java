/** From fitted bands to functional groups and organic matter (Reggente et al., 2019), with a verdict on each sample. Internal. */
@NullMarked
package org.aeroir.peakfit;

import org.jspecify.annotations.NullMarked;
