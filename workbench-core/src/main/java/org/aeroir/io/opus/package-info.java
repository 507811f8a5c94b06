/** Bruker's OPUS files. Internal. */
@NullMarked
package org.aeroir.io.opus;

import org.jspecify.annotations.NullMarked;
