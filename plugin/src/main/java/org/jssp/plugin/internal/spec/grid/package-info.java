/** Expands the lists among an algorithm's settings into the points of a grid. */
@NullMarked
package org.jssp.plugin.internal.spec.grid;

import org.jspecify.annotations.NullMarked;
