/** Nested lists and maps, from JSON, NumPy files and the data of programs. Nothing is ever executed. */
@NullMarked
package org.jssp.solver.internal.io.literal;

import org.jspecify.annotations.NullMarked;
