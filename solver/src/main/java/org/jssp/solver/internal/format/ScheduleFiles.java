package org.jssp.solver.internal.format;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jssp.solver.Schedule;
import org.jssp.solver.internal.model.NamedInstance;

/** The way in to the readers of schedules. A file's format is told by its content, never by its name. */
public final class ScheduleFiles {
    /** The first that knows a file reads it. */
    private static final List<ScheduleReader> READERS =
            List.of(new JsonScheduleReader(), new CsvScheduleReader(), new TextScheduleReader());

    private ScheduleFiles() {}

    /** Returns the schedule, which has a start for each step but may be infeasible. */
    public static Schedule read(Path path, NamedInstance shop) {
        TextFile file = TextFile.of(path);
        int[][] starts = readStarts(file, shop);
        try {
            return Schedule.of(shop.instance(), starts);
        } catch (IllegalArgumentException e) {
            throw file.fault(0, e.getMessage() + ". Give one start for each step");
        }
    }

    private static int[][] readStarts(TextFile file, NamedInstance shop) {
        for (ScheduleReader reader : READERS) {
            Optional<int[][]> starts = reader.read(file, shop);
            if (starts.isPresent()) {
                return starts.get();
            }
        }
        throw new IllegalStateException("The last reader takes every file.");
    }
}
