package org.jssp.solver.internal.io.schedule;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.jssp.solver.internal.io.text.InputException;
import org.jssp.solver.internal.io.text.ReadOptions;
import org.jssp.solver.internal.io.text.TextFile;
import org.jssp.solver.internal.model.NamedInstance;

/** Reads and checks schedule files. A file's layout is told by its content, never by its name. */
public final class ScheduleFiles {
    private ScheduleFiles() {}

    public static CheckedSchedule check(Path path, NamedInstance shop) {
        return check(TextFile.of(path), shop, null, ReadOptions.NONE);
    }

    /** Reads with the options of the instance's file. Options for columns that this file lacks are ignored. */
    public static CheckedSchedule check(
            TextFile file, NamedInstance shop, @Nullable ScheduleLayout layout, ReadOptions options) {
        file.prepareForData(options.encoding());
        ScheduleRequest request = new ScheduleRequest(shop, layout, options);
        return new MakespanCheck(file, shop, text -> read(text, request)).check();
    }

    private static CheckedSchedule read(TextFile file, ScheduleRequest request) {
        TableScheduleReader tables = new TableScheduleReader(file, request);
        Optional<CheckedSchedule> literal = Optional.empty();
        try {
            literal = new LiteralScheduleReader(file, request).read();
        } catch (InputException e) {
            // A job's name such as "Shaft d=(20)" looks like a program.
            if (!tables.hasPlainHeader()) {
                throw e;
            }
        }
        return literal.or(tables::read)
                .or(new LabelledOrdersReader(file, request)::read)
                .orElseGet(new TextScheduleReader(file, request)::read);
    }
}
