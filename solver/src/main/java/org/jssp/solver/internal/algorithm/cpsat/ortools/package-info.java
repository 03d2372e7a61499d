/** The only classes that use OR-Tools. The plugin lacks it, so the loader of the user's classes defines them. */
@NullMarked
package org.jssp.solver.internal.algorithm.cpsat.ortools;

import org.jspecify.annotations.NullMarked;
