/** The form that any package gets from its declared parameters. Internal. */
@NullMarked
package org.aeroir.app.view.form;

import org.jspecify.annotations.NullMarked;
