/** The package, with its tables and figures. */
@NullMarked
package org.aeroir.clustering.run;

import org.jspecify.annotations.NullMarked;
