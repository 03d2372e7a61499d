/** Targets for Jazzer. Each input must give a result or an error for the user; whatever else is thrown is a finding. */
@NullMarked
package org.jssp.fuzz;

import org.jspecify.annotations.NullMarked;
