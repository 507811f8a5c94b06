/** Controls that are generated from declared parameters. */
@NullMarked
package org.aeroir.app.form;

import org.jspecify.annotations.NullMarked;
