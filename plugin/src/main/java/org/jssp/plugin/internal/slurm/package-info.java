/** Makes runs as a Slurm job array over a shared file system. */
@NullMarked
package org.jssp.plugin.internal.slurm;

import org.jspecify.annotations.NullMarked;
