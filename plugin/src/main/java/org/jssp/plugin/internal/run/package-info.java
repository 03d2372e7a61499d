/** What a run is: its task, its request to a host, its outcome and its record. */
@NullMarked
package org.jssp.plugin.internal.run;

import org.jspecify.annotations.NullMarked;
