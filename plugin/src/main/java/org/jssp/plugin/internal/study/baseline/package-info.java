/** The baseline's file: its entries, and how it is read and written. */
@NullMarked
package org.jssp.plugin.internal.study.baseline;

import org.jspecify.annotations.NullMarked;
