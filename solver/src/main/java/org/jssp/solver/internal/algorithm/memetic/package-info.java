/** The memetic search: a small population of solutions, each improved by tabu search. */
@NullMarked
package org.jssp.solver.internal.algorithm.memetic;

import org.jspecify.annotations.NullMarked;
