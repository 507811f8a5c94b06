/** Hierarchical clusters of spectra by their shape. */
@NullMarked
package org.aeroir.clustering;

import org.jspecify.annotations.NullMarked;
