/** From a YAML spec to a checked, immutable plan. */
@NullMarked
package org.jssp.plugin.internal.spec;

import org.jspecify.annotations.NullMarked;
