/** The names by which a spec calls the built-in algorithms and operators. */
@NullMarked
package org.jssp.solver.internal.algorithm;

import org.jspecify.annotations.NullMarked;
