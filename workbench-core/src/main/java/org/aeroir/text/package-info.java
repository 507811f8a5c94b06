/** Numbers and names as they appear in messages and files. Internal. */
@NullMarked
package org.aeroir.text;

import org.jspecify.annotations.NullMarked;
