/** The manual and the list of plugins, each in a window of its own. Internal. */
@NullMarked
package org.aeroir.app.help;

import org.jspecify.annotations.NullMarked;
