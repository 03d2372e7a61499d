/** Worker JVMs, which run the user's classes so that no exit, crash or full heap can end the build unnoticed. */
@NullMarked
package org.jssp.plugin.internal.run.worker;

import org.jspecify.annotations.NullMarked;
