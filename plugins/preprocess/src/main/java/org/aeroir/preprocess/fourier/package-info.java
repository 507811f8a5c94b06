/** Steps that work on the interferogram. */
@NullMarked
package org.aeroir.preprocess.fourier;

import org.jspecify.annotations.NullMarked;
