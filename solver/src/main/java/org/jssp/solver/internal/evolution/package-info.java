/** The GA's core and its built-in operators. It knows genes and a fitness, and nothing of job shops. */
@NullMarked
package org.jssp.solver.internal.evolution;

import org.jspecify.annotations.NullMarked;
