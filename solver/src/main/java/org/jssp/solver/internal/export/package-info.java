/** Writes instances for other programs. */
@NullMarked
package org.jssp.solver.internal.export;

import org.jspecify.annotations.NullMarked;
