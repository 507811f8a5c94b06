/** The packages that apply, watch and maintain a saved model, with their tables and figures. Internal. */
@NullMarked
package org.aeroir.monitoring.run;

import org.jspecify.annotations.NullMarked;
