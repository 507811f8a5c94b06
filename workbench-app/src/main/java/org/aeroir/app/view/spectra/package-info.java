/** The spectra browser. */
@NullMarked
package org.aeroir.app.view.spectra;

import org.jspecify.annotations.NullMarked;
