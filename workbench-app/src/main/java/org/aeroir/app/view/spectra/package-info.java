/** The spectra browser. Internal. */
@NullMarked
package org.aeroir.app.view.spectra;

import org.jspecify.annotations.NullMarked;
