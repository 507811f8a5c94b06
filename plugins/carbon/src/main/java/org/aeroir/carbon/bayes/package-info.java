/** The posterior of one cluster's parameters. Internal. */
@NullMarked
package org.aeroir.carbon.bayes;

import org.jspecify.annotations.NullMarked;
