/** A report's folder: safe names, a lock, and replacing it as a whole. */
@NullMarked
package org.jssp.plugin.internal.report.folder;

import org.jspecify.annotations.NullMarked;
