/** One model of a table, and its writers for CSV, Markdown and LaTeX. Users' text stays text in each. */
@NullMarked
package org.jssp.plugin.internal.report.table;

import org.jspecify.annotations.NullMarked;
