/** A seeded simulation of a monitoring campaign. Nothing here was measured. Internal. */
@NullMarked
package org.aeroir.samples;

import org.jspecify.annotations.NullMarked;
