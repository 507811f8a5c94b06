/** The window around the views: welcome page, menus, docking and status bar. Internal. */
@NullMarked
package org.aeroir.app.shell;

import org.jspecify.annotations.NullMarked;
