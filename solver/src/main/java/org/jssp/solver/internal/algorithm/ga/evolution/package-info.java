/** The GA's core and its built-in operators. It knows genes and a fitness, and nothing of job shops. */
@NullMarked
package org.jssp.solver.internal.algorithm.ga.evolution;

import org.jspecify.annotations.NullMarked;
