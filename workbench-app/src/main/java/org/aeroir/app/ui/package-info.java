/** Small controls that several views use. */
@NullMarked
package org.aeroir.app.ui;

import org.jspecify.annotations.NullMarked;
