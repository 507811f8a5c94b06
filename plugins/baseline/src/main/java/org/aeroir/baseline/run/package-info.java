/** The baseline as a package and as a step: parameters, tables and figures. Internal. */
@NullMarked
package org.aeroir.baseline.run;

import org.jspecify.annotations.NullMarked;
