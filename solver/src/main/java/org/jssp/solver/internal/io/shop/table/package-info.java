/** Shops in the rows and columns of a CSV file or a workbook. */
@NullMarked
package org.jssp.solver.internal.io.shop.table;

import org.jspecify.annotations.NullMarked;
