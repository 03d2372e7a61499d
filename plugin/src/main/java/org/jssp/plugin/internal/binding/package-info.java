/** Turns an algorithm's settings into objects of its class, built in or the user's, and expands their grids. */
@NullMarked
package org.jssp.plugin.internal.binding;

import org.jspecify.annotations.NullMarked;
