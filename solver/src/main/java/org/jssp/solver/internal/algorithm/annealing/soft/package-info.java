/** Simulated annealing on a soft makespan, which feels every path that is nearly critical. */
@NullMarked
package org.jssp.solver.internal.algorithm.annealing.soft;

import org.jspecify.annotations.NullMarked;
