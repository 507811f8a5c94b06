/** The SQLite project file. Internal. */
@NullMarked
package org.aeroir.project;

import org.jspecify.annotations.NullMarked;
