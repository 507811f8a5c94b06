/** The Peaks view: one sample's fit, its bands, and the composition of the whole set. Internal. */
@NullMarked
package org.aeroir.app.view.peaks;

import org.jspecify.annotations.NullMarked;
