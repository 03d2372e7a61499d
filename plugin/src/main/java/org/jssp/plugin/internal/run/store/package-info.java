/** The store of finished runs: their keys, and the checks that a stored run still holds. */
@NullMarked
package org.jssp.plugin.internal.run.store;

import org.jspecify.annotations.NullMarked;
