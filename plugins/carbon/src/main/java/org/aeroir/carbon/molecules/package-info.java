/** Priors from the structures of molecules. */
@NullMarked
package org.aeroir.carbon.molecules;

import org.jspecify.annotations.NullMarked;
