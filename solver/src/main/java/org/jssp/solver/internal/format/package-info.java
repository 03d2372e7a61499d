/** The layouts of instance files, a class for each. */
@NullMarked
package org.jssp.solver.internal.format;

import org.jspecify.annotations.NullMarked;
