/** The packages of this plugin. Internal. */
@NullMarked
package org.aeroir.preprocess.run;

import org.jspecify.annotations.NullMarked;
