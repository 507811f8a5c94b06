/** Bruker's OPUS files. */
@NullMarked
package org.aeroir.io.opus;

import org.jspecify.annotations.NullMarked;
