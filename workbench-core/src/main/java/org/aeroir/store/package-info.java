/** Keeps work of any size within the memory that Java may use, with temporary files for the rest. */
@NullMarked
package org.aeroir.store;

import org.jspecify.annotations.NullMarked;
