/** Makes objects from named settings, with the defaults and ranges of {@link org.jssp.solver.Setting}. */
@NullMarked
package org.jssp.solver.internal.settings;

import org.jspecify.annotations.NullMarked;
