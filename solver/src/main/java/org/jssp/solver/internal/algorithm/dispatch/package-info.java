/** The dispatching rules that papers compare with. */
@NullMarked
package org.jssp.solver.internal.algorithm.dispatch;

import org.jspecify.annotations.NullMarked;
