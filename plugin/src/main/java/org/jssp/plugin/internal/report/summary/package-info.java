/** The sentences and tables that sum a study up, for all formats. */
@NullMarked
package org.jssp.plugin.internal.report.summary;

import org.jspecify.annotations.NullMarked;
