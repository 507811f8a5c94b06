/** From a parameter file through a package to an output folder or a project, with provenance. Internal. */
@NullMarked
package org.aeroir.run;

import org.jspecify.annotations.NullMarked;
