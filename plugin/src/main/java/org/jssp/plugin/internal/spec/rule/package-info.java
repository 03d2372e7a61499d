/** The rules of a spec as the user wrote them. The gate applies them. */
@NullMarked
package org.jssp.plugin.internal.spec.rule;

import org.jspecify.annotations.NullMarked;
