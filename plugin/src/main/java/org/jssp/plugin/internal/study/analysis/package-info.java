/** Summaries of makespans, and the statistical tests between them. */
@NullMarked
package org.jssp.plugin.internal.study.analysis;

import org.jspecify.annotations.NullMarked;
