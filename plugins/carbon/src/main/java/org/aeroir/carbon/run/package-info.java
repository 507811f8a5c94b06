/** The packages, with their tables, figures and model file. */
@NullMarked
package org.aeroir.carbon.run;

import org.jspecify.annotations.NullMarked;
