/** From thresholds and baselines to a verdict. */
@NullMarked
package org.jssp.plugin.internal.study.gate;

import org.jspecify.annotations.NullMarked;
