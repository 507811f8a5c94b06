/** Draws the panels of figures on screen, with zoom, pan, hover and export. Internal. */
@NullMarked
package org.aeroir.app.chart;

import org.jspecify.annotations.NullMarked;
