/** Tables of text and numbers. Public API. */
@NullMarked
package org.aeroir.table;

import org.jspecify.annotations.NullMarked;
