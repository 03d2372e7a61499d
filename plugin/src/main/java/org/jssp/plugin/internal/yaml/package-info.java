/** YAML as a tree of values that know their place in the file, and the errors found in it. */
@NullMarked
package org.jssp.plugin.internal.yaml;

import org.jspecify.annotations.NullMarked;
