/** What each goal does, for both front ends: spec, run, analysis, gate, report. */
@NullMarked
package org.jssp.plugin.internal.goal;

import org.jspecify.annotations.NullMarked;
