/** What the readers of shops share: operations, matrices and routes, from which an instance is built. */
@NullMarked
package org.jssp.solver.internal.io.shop;

import org.jspecify.annotations.NullMarked;
