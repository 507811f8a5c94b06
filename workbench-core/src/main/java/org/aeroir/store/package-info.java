/** Keeps work of any size within the memory that Java may use, with temporary files for the rest. Internal. */
@NullMarked
package org.aeroir.store;

import org.jspecify.annotations.NullMarked;
