/** Controls that are generated from declared parameters. Internal. */
@NullMarked
package org.aeroir.app.form;

import org.jspecify.annotations.NullMarked;
