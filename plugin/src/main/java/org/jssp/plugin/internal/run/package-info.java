/** From a plan to results: threads, the run store and shards. */
@NullMarked
package org.jssp.plugin.internal.run;

import org.jspecify.annotations.NullMarked;
