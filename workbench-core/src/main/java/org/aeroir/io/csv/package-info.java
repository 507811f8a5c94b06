/** Comma-, semicolon- and tab-separated tables. Internal. */
@NullMarked
package org.aeroir.io.csv;

import org.jspecify.annotations.NullMarked;
