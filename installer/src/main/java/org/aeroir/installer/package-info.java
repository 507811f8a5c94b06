/** Builds the application image and this machine's installer with the JDK's own tools. Internal. */
@NullMarked
package org.aeroir.installer;

import org.jspecify.annotations.NullMarked;
