/** Writes instances for other programs. */
@NullMarked
package org.jssp.solver.internal.io.export;

import org.jspecify.annotations.NullMarked;
