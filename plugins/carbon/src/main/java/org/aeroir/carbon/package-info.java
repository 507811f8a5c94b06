/** Organic carbon and OM/OC from functional groups, calibrated on reference carbon as by Bürki et al. (2020). Internal. */
@NullMarked
package org.aeroir.carbon;

import org.jspecify.annotations.NullMarked;
