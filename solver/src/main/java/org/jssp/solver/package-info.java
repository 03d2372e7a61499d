/** The API that every job-shop algorithm is written against, built in or your own. */
@NullMarked
package org.jssp.solver;

import org.jspecify.annotations.NullMarked;
