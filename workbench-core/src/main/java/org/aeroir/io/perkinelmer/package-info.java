/** PerkinElmer's binary files. */
@NullMarked
package org.aeroir.io.perkinelmer;

import org.jspecify.annotations.NullMarked;
