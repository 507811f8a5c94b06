/** The text exports that have a header of their own. Bare columns of numbers are read as tables. Internal. */
@NullMarked
package org.aeroir.io.text;

import org.jspecify.annotations.NullMarked;
