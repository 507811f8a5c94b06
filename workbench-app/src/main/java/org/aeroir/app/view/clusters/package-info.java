/** The tree of spectra, cut by eye. Internal. */
@NullMarked
package org.aeroir.app.view.clusters;

import org.jspecify.annotations.NullMarked;
