/** The project tree. Internal. */
@NullMarked
package org.aeroir.app.view.project;

import org.jspecify.annotations.NullMarked;
