/** The command line. */
@NullMarked
package org.aeroir.app.cli;

import org.jspecify.annotations.NullMarked;
