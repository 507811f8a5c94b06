/** The view in which the spline baseline is tuned by eye. Internal. */
@NullMarked
package org.aeroir.app.view.baseline;

import org.jspecify.annotations.NullMarked;
