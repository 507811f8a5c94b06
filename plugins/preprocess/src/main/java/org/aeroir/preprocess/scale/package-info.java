/** Steps that scale, convert or measure the values. */
@NullMarked
package org.aeroir.preprocess.scale;

import org.jspecify.annotations.NullMarked;
