/** Shops as plain numbers or lines of text, such as the public benchmarks. */
@NullMarked
package org.jssp.solver.internal.io.shop.text;

import org.jspecify.annotations.NullMarked;
