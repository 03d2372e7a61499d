/** CP-SAT as a built-in algorithm. Nothing here needs OR-Tools in order to be loaded. */
@NullMarked
package org.jssp.solver.internal.algorithm.cpsat;

import org.jspecify.annotations.NullMarked;
