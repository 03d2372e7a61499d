/** What all searches share: the shop in flat arrays, solutions, first schedules, and the count of moves. */
@NullMarked
package org.jssp.solver.internal.algorithm.search;

import org.jspecify.annotations.NullMarked;
