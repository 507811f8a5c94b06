/** The peak model: which bands to fit, within which bounds, and what their areas mean. Internal. */
@NullMarked
package org.aeroir.peakfit.model;

import org.jspecify.annotations.NullMarked;
