/**
 * The three services that plugins provide, and the types they exchange. Public API.
 *
 * <p>Providers are found by {@link java.util.ServiceLoader}, and must be safe to call from several threads.
 */
@NullMarked
package org.aeroir.plugin;

import org.jspecify.annotations.NullMarked;
