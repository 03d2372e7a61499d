/** Iterated racing. It knows settings only as points, and runs only by their makespans. */
@NullMarked
package org.jssp.plugin.internal.racing;

import org.jspecify.annotations.NullMarked;
