/** The command line. Internal. */
@NullMarked
package org.aeroir.app.cli;

import org.jspecify.annotations.NullMarked;
