/** From results and a verdict to files. */
@NullMarked
package org.jssp.plugin.internal.report;

import org.jspecify.annotations.NullMarked;
