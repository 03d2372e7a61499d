/** Shops as lists and maps in JSON, NumPy files or the source of a program. */
@NullMarked
package org.jssp.solver.internal.io.shop.literal;

import org.jspecify.annotations.NullMarked;
