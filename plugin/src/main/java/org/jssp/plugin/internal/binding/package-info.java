/** Feeds Jackson from YAML nodes, and adds what it lacks: positions in errors, hints and ranges. */
@NullMarked
package org.jssp.plugin.internal.binding;

import org.jspecify.annotations.NullMarked;
