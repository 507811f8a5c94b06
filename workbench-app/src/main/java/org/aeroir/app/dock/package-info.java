/** Dockable views on Bento, with a layout that can be stored. */
@NullMarked
package org.aeroir.app.dock;

import org.jspecify.annotations.NullMarked;
