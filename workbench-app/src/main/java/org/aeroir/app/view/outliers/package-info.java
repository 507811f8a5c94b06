/** The Outliers view: which of a data set's predictions to doubt, and why. Internal. */
@NullMarked
package org.aeroir.app.view.outliers;

import org.jspecify.annotations.NullMarked;
