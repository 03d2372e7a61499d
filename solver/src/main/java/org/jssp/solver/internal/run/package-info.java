/** The surroundings of one run: its seed, its generator, its budget and its curves. */
@NullMarked
package org.jssp.solver.internal.run;

import org.jspecify.annotations.NullMarked;
