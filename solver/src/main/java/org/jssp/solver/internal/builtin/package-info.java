/** The names by which a spec calls the built-in algorithms and operators. */
@NullMarked
package org.jssp.solver.internal.builtin;

import org.jspecify.annotations.NullMarked;
