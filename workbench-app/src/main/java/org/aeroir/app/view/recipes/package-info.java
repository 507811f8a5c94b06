/** The editor of recipes. */
@NullMarked
package org.aeroir.app.view.recipes;

import org.jspecify.annotations.NullMarked;
