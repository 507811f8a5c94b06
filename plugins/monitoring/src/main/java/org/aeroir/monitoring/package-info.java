/** When to trust a saved model on new samples, after section 4 of Takahama et al. (2019). Internal. */
@NullMarked
package org.aeroir.monitoring;

import org.jspecify.annotations.NullMarked;
