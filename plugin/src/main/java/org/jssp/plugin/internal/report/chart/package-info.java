/** Charts as plain SVG, which needs no script, no font metrics and no style sheet. */
@NullMarked
package org.jssp.plugin.internal.report.chart;

import org.jspecify.annotations.NullMarked;
