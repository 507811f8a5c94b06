/** Steps that work on the interferogram. Internal. */
@NullMarked
package org.aeroir.preprocess.fourier;

import org.jspecify.annotations.NullMarked;
