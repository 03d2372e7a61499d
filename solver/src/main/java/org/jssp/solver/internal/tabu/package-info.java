/** Tabu search on the disjunctive graph, and the dispatching rules that it starts from. */
@NullMarked
package org.jssp.solver.internal.tabu;

import org.jspecify.annotations.NullMarked;
