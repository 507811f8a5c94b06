/** The state that all views share, and the threads that work on it. Use it from the FX thread unless a method says otherwise. Internal. */
@NullMarked
package org.aeroir.app.session;

import org.jspecify.annotations.NullMarked;
