/** From a plan to results: where a run is made, the run store and its spot check, and shards. */
@NullMarked
package org.jssp.plugin.internal.run;

import org.jspecify.annotations.NullMarked;
