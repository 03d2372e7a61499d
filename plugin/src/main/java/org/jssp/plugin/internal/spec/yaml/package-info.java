/** YAML as a tree of nodes that know their positions. */
@NullMarked
package org.jssp.plugin.internal.spec.yaml;

import org.jspecify.annotations.NullMarked;
