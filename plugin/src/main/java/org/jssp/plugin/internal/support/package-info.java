/** What every stage needs: errors, the console, numbers as text, JSON and safe writes. */
@NullMarked
package org.jssp.plugin.internal.support;

import org.jspecify.annotations.NullMarked;
