package org.jssp.solver.internal.io.schedule;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.jssp.solver.internal.io.text.ReadOptions;
import org.jssp.solver.internal.io.text.TextFile;
import org.jssp.solver.internal.model.NamedInstance;

/** The way in to the readers of schedules. A file's layout is told by its content, never by its name. */
public final class ScheduleFiles {
    /** The first that knows a file reads it. The last takes every file. */
    private static final List<ScheduleReader> READERS = List.of(
            new LiteralScheduleReader(),
            new TableScheduleReader(),
            new LabelledOrdersReader(),
            new TextScheduleReader());

    private ScheduleFiles() {}

    public static CheckedSchedule check(Path path, NamedInstance shop) {
        return check(TextFile.of(path), shop, null, ReadOptions.NONE);
    }

    /** Takes the options of the instance. Those that name what the schedule's file lacks do not apply to it. */
    public static CheckedSchedule check(
            TextFile file, NamedInstance shop, @Nullable ScheduleLayout layout, ReadOptions options) {
        file.prepareForData(options.encoding());
        ScheduleReader.Request request = new ScheduleReader.Request(shop, layout, options);
        return READERS.stream()
                .map(reader -> reader.read(file, request))
                .flatMap(Optional::stream)
                .findFirst()
                .orElseThrow();
    }
}
