/** A report's files for other programs: CSV, JSON and JUnit's XML. */
@NullMarked
package org.jssp.plugin.internal.report.data;

import org.jspecify.annotations.NullMarked;
