/** Makes runs on the threads of this machine, and watches their time and memory. */
@NullMarked
package org.jssp.plugin.internal.run.local;

import org.jspecify.annotations.NullMarked;
