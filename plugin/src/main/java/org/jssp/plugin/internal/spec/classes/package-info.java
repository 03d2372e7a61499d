/** Finds and loads the classes that a spec names. */
@NullMarked
package org.jssp.plugin.internal.spec.classes;

import org.jspecify.annotations.NullMarked;
