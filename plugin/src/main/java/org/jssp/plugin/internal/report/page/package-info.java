/** The HTML pages, with a class for each larger section. */
@NullMarked
package org.jssp.plugin.internal.report.page;

import org.jspecify.annotations.NullMarked;
