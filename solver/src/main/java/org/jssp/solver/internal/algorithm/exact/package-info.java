/** Lower bounds, the proof for tiny shops, and the search for a schedule at the bound in shops with no slack. */
@NullMarked
package org.jssp.solver.internal.algorithm.exact;

import org.jspecify.annotations.NullMarked;
