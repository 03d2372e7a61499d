/** The operators of the genetic algorithm that a spec can replace with a class of your own. */
@NullMarked
package org.jssp.solver.ga;

import org.jspecify.annotations.NullMarked;
