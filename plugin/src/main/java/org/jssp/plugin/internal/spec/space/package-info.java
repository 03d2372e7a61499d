/** What a spec lets tuning vary, and the settings at each point of that space. */
@NullMarked
package org.jssp.plugin.internal.spec.space;

import org.jspecify.annotations.NullMarked;
