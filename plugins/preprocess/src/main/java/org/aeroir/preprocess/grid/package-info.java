/** Steps that choose or move points. */
@NullMarked
package org.aeroir.preprocess.grid;

import org.jspecify.annotations.NullMarked;
