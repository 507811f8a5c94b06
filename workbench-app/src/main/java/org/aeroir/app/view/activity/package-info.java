/** The Tasks and Problems views. Internal. */
@NullMarked
package org.aeroir.app.view.activity;

import org.jspecify.annotations.NullMarked;
