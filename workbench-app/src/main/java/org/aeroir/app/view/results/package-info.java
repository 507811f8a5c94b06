/** The viewer for any run's spectra, tables, figures and documents. */
@NullMarked
package org.aeroir.app.view.results;

import org.jspecify.annotations.NullMarked;
