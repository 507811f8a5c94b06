/** Speed, as ratios to R in one run and as delays in the real window. Internal. */
@NullMarked
package org.aeroir.benchmarks;

import org.jspecify.annotations.NullMarked;
