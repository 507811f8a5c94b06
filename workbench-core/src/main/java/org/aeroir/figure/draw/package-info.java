/** Draws figures: the geometry that screen and paper share, and PDF, SVG, PNG and CSV output. Internal. */
@NullMarked
package org.aeroir.figure.draw;

import org.jspecify.annotations.NullMarked;
