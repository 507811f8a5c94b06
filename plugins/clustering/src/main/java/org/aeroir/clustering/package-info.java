/** Hierarchical clusters of spectra by their shape. Internal. */
@NullMarked
package org.aeroir.clustering;

import org.jspecify.annotations.NullMarked;
