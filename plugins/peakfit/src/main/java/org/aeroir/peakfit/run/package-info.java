/** The packages {@code peak-fit} and {@code peak-model}, with their tables and figures. Internal. */
@NullMarked
package org.aeroir.peakfit.run;

import org.jspecify.annotations.NullMarked;
