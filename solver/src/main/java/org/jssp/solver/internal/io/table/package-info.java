/** Rows of cells, from CSV, Markdown or a workbook, and the columns that a header names. */
@NullMarked
package org.jssp.solver.internal.io.table;

import org.jspecify.annotations.NullMarked;
