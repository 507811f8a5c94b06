/** Priors from the structures of molecules. Internal. */
@NullMarked
package org.aeroir.carbon.molecules;

import org.jspecify.annotations.NullMarked;
