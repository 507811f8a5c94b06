/** Dockable views on Bento, with a layout that can be stored. Internal. */
@NullMarked
package org.aeroir.app.dock;

import org.jspecify.annotations.NullMarked;
