/** The command-line front end, which needs no Maven. */
@NullMarked
package org.jssp.plugin.internal.cli;

import org.jspecify.annotations.NullMarked;
