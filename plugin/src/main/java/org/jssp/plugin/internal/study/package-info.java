/** A finished study, and what is made of it: its analysis, its verdict, or the tuning that it is part of. */
@NullMarked
package org.jssp.plugin.internal.study;

import org.jspecify.annotations.NullMarked;
