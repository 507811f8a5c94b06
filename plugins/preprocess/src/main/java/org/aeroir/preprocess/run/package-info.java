/** The packages of this plugin. */
@NullMarked
package org.aeroir.preprocess.run;

import org.jspecify.annotations.NullMarked;
