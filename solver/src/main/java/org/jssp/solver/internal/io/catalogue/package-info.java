/** The public benchmarks by name: their bounds, digests and authors, and the numbers of those that are built in. */
@NullMarked
package org.jssp.solver.internal.io.catalogue;

import org.jspecify.annotations.NullMarked;
