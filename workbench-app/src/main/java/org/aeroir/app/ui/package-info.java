/** Small controls that several views use. Internal. */
@NullMarked
package org.aeroir.app.ui;

import org.jspecify.annotations.NullMarked;
