/** The posterior of one cluster's parameters. */
@NullMarked
package org.aeroir.carbon.bayes;

import org.jspecify.annotations.NullMarked;
