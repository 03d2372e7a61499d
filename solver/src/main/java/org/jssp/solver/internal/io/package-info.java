/** Reading and writing shops and schedules. {@link InstanceFiles} picks the reader for a file. */
@NullMarked
package org.jssp.solver.internal.io;

import org.jspecify.annotations.NullMarked;
