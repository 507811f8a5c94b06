/** Tables of spectra and of other things, as text or as workbooks. Internal. */
@NullMarked
package org.aeroir.io.table;

import org.jspecify.annotations.NullMarked;
