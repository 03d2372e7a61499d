/** A cell: all runs of one algorithm on one instance, with their budget. */
@NullMarked
package org.jssp.plugin.internal.spec.cell;

import org.jspecify.annotations.NullMarked;
