/** Figures as plain data, drawn alike on screen and on paper. Public API. */
@NullMarked
package org.aeroir.figure;

import org.jspecify.annotations.NullMarked;
