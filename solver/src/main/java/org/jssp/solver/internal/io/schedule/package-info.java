/** The layouts of schedule files, a class for each. */
@NullMarked
package org.jssp.solver.internal.io.schedule;

import org.jspecify.annotations.NullMarked;
