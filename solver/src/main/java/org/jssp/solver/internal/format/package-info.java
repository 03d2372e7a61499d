/** Reads instances and schedules from files as people have them. */
@NullMarked
package org.jssp.solver.internal.format;

import org.jspecify.annotations.NullMarked;
