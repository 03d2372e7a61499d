/** Simulated annealing in windows, whose moves take constant time in a shop of any size. */
@NullMarked
package org.jssp.solver.internal.windows;

import org.jspecify.annotations.NullMarked;
