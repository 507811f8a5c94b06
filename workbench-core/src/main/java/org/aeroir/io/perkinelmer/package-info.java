/** PerkinElmer's binary files. Internal. */
@NullMarked
package org.aeroir.io.perkinelmer;

import org.jspecify.annotations.NullMarked;
