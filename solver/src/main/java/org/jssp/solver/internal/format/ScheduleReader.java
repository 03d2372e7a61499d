package org.jssp.solver.internal.format;

import java.util.Optional;
import org.jssp.solver.internal.model.NamedInstance;

/** Reads one kind of schedule file. A new kind is a class that implements this, and a line in {@link ScheduleFiles}. */
interface ScheduleReader {
    /**
     * Returns the start times by job and step, or nothing if the file is of another kind.
     *
     * @throws InputException if the file is of this kind, and has a fault
     */
    Optional<int[][]> read(TextFile file, NamedInstance shop);
}
