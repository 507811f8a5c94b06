/** OM/OC from the regression of fine mass on its constituents. Internal. */
@NullMarked
package org.aeroir.carbon.closure;

import org.jspecify.annotations.NullMarked;
