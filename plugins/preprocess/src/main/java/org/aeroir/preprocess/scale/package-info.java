/** Steps that scale, convert or measure the values. Internal. */
@NullMarked
package org.aeroir.preprocess.scale;

import org.jspecify.annotations.NullMarked;
