/** Feeds Jackson from YAML nodes, and adds what it lacks: positions in errors, hints and ranges. */
@NullMarked
package org.jssp.plugin.internal.spec.binding;

import org.jspecify.annotations.NullMarked;
