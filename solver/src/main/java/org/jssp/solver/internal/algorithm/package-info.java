/** The built-in algorithms, and in {@link BuiltIns} the names by which users call them and their operators. */
@NullMarked
package org.jssp.solver.internal.algorithm;

import org.jspecify.annotations.NullMarked;
