/** JCAMP-DX (McDonald and Wilks, 1988). */
@NullMarked
package org.aeroir.io.jcamp;

import org.jspecify.annotations.NullMarked;
