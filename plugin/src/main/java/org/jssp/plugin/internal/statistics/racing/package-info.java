/** Iterated racing. It knows settings only as points, and runs only by their makespans. */
@NullMarked
package org.jssp.plugin.internal.statistics.racing;

import org.jspecify.annotations.NullMarked;
