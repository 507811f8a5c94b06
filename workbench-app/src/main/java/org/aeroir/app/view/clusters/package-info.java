/** The tree of spectra, cut by eye. */
@NullMarked
package org.aeroir.app.view.clusters;

import org.jspecify.annotations.NullMarked;
