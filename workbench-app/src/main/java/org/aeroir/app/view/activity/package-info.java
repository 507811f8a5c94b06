/** The Tasks and Problems views. */
@NullMarked
package org.aeroir.app.view.activity;

import org.jspecify.annotations.NullMarked;
