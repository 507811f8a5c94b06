/** Steps that choose or move points. Internal. */
@NullMarked
package org.aeroir.preprocess.grid;

import org.jspecify.annotations.NullMarked;
