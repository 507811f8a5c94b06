/** Spectra, their wavenumber axis and their samples' metadata. Public API. */
@NullMarked
package org.aeroir.spectra;

import org.jspecify.annotations.NullMarked;
