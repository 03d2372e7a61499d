/** Finds the instances that a spec names, and fetches those of the catalogue. */
@NullMarked
package org.jssp.plugin.internal.spec.benchmark;

import org.jspecify.annotations.NullMarked;
