/** Tabu search on the disjunctive graph. */
@NullMarked
package org.jssp.solver.internal.algorithm.tabu;

import org.jspecify.annotations.NullMarked;
