/** Runs a program in any language as an algorithm. */
@NullMarked
package org.jssp.plugin.internal.run.command;

import org.jspecify.annotations.NullMarked;
