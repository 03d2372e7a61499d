package org.jssp.solver.internal.io.schedule;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.jssp.solver.internal.io.text.InputException;
import org.jssp.solver.internal.io.text.ReadOptions;
import org.jssp.solver.internal.io.text.TextFile;
import org.jssp.solver.internal.model.NamedInstance;

/** Reads one kind of schedule file. A new kind is a class that implements this, and a line in {@link ScheduleFiles}. */
interface ScheduleReader {
    /**
     * What a reader needs beside the file.
     *
     * @param layout what the user says the numbers mean, if anything
     */
    record Request(NamedInstance shop, @Nullable ScheduleLayout layout, ReadOptions options) {
        boolean allows(ScheduleLayout candidate) {
            return layout == null || layout == candidate;
        }
    }

    /**
     * Returns nothing if the file is of another kind.
     *
     * @throws InputException if the file is of this kind, and cannot be understood
     */
    Optional<CheckedSchedule> read(TextFile file, Request request);
}
