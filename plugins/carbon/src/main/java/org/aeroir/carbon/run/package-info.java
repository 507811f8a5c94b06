/** The packages, with their tables, figures and model file. Internal. */
@NullMarked
package org.aeroir.carbon.run;

import org.jspecify.annotations.NullMarked;
