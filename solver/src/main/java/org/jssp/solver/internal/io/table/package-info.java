/**
 * Rows of cells, from CSV, Markdown or a workbook. {@link HeaderFinder} finds the header, and {@link HeadedTable}
 * recognises its columns by the words in {@code vocabulary.txt}.
 */
@NullMarked
package org.jssp.solver.internal.io.table;

import org.jspecify.annotations.NullMarked;
