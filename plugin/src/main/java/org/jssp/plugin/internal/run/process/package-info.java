/** Starts child processes, reads their output, and ends them together with their own children. */
@NullMarked
package org.jssp.plugin.internal.run.process;

import org.jspecify.annotations.NullMarked;
