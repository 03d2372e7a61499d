/** The command-line front end, which needs no Maven. */
@NullMarked
package org.jssp.plugin.internal.goal.cli;

import org.jspecify.annotations.NullMarked;
