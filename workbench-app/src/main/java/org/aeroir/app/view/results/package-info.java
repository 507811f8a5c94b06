/** The viewer for any run's spectra, tables, figures and documents. Internal. */
@NullMarked
package org.aeroir.app.view.results;

import org.jspecify.annotations.NullMarked;
