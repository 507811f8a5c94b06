/** What the built-in packages share in choosing their samples and filling their tables. Internal. */
@NullMarked
package org.aeroir.support;

import org.jspecify.annotations.NullMarked;
