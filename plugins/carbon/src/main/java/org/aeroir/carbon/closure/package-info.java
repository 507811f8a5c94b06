/** OM/OC from the regression of fine mass on its constituents. */
@NullMarked
package org.aeroir.carbon.closure;

import org.jspecify.annotations.NullMarked;
