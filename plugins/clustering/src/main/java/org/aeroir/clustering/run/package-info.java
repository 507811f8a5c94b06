/** The package, with its tables and figures. Internal. */
@NullMarked
package org.aeroir.clustering.run;

import org.jspecify.annotations.NullMarked;
