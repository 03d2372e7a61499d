/** Simulated annealing. */
@NullMarked
package org.jssp.solver.internal.algorithm.annealing;

import org.jspecify.annotations.NullMarked;
