/** One model of a table, and its writers for CSV, Markdown and LaTeX. Users' text stays text in each. */
@NullMarked
package org.jssp.plugin.internal.table;

import org.jspecify.annotations.NullMarked;
