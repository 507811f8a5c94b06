/** What must hold for every package, step and reader, as checks to call from a plugin's tests. Public API. */
@NullMarked
package org.aeroir.contract;

import org.jspecify.annotations.NullMarked;
