/** The posterior of a Bayesian carbon run. Internal. */
@NullMarked
package org.aeroir.app.view.carbon;

import org.jspecify.annotations.NullMarked;
