/** The posterior of a Bayesian carbon run. */
@NullMarked
package org.aeroir.app.view.carbon;

import org.jspecify.annotations.NullMarked;
