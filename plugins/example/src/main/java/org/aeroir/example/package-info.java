/** A plugin to copy: non-negative factor analysis of spectra. Internal. */
@NullMarked
package org.aeroir.example;

import org.jspecify.annotations.NullMarked;
