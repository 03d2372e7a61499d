/** Reads schedule files in their many layouts, and checks them against a shop. */
@NullMarked
package org.jssp.solver.internal.io.schedule;

import org.jspecify.annotations.NullMarked;
