/** The peers as ordinary user algorithms, and measurements of the solver's parts. */
@NullMarked
package org.jssp.bench;

import org.jspecify.annotations.NullMarked;
