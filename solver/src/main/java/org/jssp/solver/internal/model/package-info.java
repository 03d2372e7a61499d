/** Facts about instances and schedules: limits, digests, bounds, names and feasibility. */
@NullMarked
package org.jssp.solver.internal.model;

import org.jspecify.annotations.NullMarked;
