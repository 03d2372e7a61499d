/** Makes runs as a Slurm job array over a shared file system. */
@NullMarked
package org.jssp.plugin.internal.run.slurm;

import org.jspecify.annotations.NullMarked;
