/** The surroundings of one run: its seed, its generator, its stopping rule and its curves. */
@NullMarked
package org.jssp.solver.internal.run;

import org.jspecify.annotations.NullMarked;
