/** Tuning: races on real runs, and the test of their winner. */
@NullMarked
package org.jssp.plugin.internal.study.tuning;

import org.jspecify.annotations.NullMarked;
