/** Simulated annealing in windows, whose moves take constant time in a shop of any size. */
@NullMarked
package org.jssp.solver.internal.algorithm.annealing.window;

import org.jspecify.annotations.NullMarked;
