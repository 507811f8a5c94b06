/** The editor of recipes. Internal. */
@NullMarked
package org.aeroir.app.view.recipes;

import org.jspecify.annotations.NullMarked;
