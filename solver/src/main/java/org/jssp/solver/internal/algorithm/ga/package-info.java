/** The job shop as a problem for the GA: its coding, its decoders and its settings. */
@NullMarked
package org.jssp.solver.internal.algorithm.ga;

import org.jspecify.annotations.NullMarked;
