/** Summaries of samples, and the statistical tests. It knows nothing of job shops. */
@NullMarked
package org.jssp.plugin.internal.statistics;

import org.jspecify.annotations.NullMarked;
