/** Lower bounds, and searches that try out every order: for tiny shops, and for those with no slack. */
@NullMarked
package org.jssp.solver.internal.algorithm.exact;

import org.jspecify.annotations.NullMarked;
