/** JCAMP-DX (McDonald and Wilks, 1988). Internal. */
@NullMarked
package org.aeroir.io.jcamp;

import org.jspecify.annotations.NullMarked;
