/** From an entry under {@code algorithms} to the variants of its grid, and to an object for each run. */
@NullMarked
package org.jssp.plugin.internal.spec.algorithm;

import org.jspecify.annotations.NullMarked;
