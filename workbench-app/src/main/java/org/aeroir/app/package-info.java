/** The program's entry point. Internal, like all of the application. */
@NullMarked
package org.aeroir.app;

import org.jspecify.annotations.NullMarked;
