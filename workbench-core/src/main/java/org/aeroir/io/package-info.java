/** Finds, reads and merges input files, and writes files whole or not at all. Internal. */
@NullMarked
package org.aeroir.io;

import org.jspecify.annotations.NullMarked;
