package org.jssp.plugin.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jssp.plugin.internal.report.data.CsvExports;
import org.jssp.plugin.internal.report.folder.OutputFolder;
import org.jssp.plugin.internal.support.Console;
import org.jssp.plugin.internal.support.FileNames;
import org.jssp.plugin.internal.support.FileSink;
import org.jssp.plugin.internal.support.Folders;
import org.jssp.solver.Schedule;
import org.jssp.solver.internal.io.schedule.CheckedSchedule;
import org.jssp.solver.internal.io.schedule.ScheduleFiles;
import org.jssp.solver.internal.io.text.InputException;
import org.jssp.solver.internal.model.NamedInstance;

/** The folder of {@code solve}. Each source of a shop has its own, and no {@code schedule.csv} is lost. */
public final class SolutionFolder {
    public static final String SCHEDULE = "schedule.csv";
    static final String WORKBOOK = "schedule.xlsx";
    static final String PAGE = "index.html";
    private static final String SOURCE = "source.txt";
    private static final String EARLIER = "earlier/";

    private final OutputFolder output;
    private final NamedInstance shop;

    private SolutionFolder(OutputFolder output, NamedInstance shop) {
        this.output = output;
        this.shop = shop;
    }

    /**
     * Takes the first of NAME-solution, NAME-2-solution and so on that belongs to no other source. Fails now, and not
     * after the search, if it cannot be written.
     *
     * @param source the shop's file, or its name in the catalogue
     */
    public static SolutionFolder claim(Path parent, NamedInstance shop, String source) {
        String stem = FileNames.inAnyScript().of(shop.name());
        for (int number = 1; ; number++) {
            Path root = parent.resolve(stem + (number == 1 ? "" : "-" + number) + "-solution");
            SolutionFolder folder = new SolutionFolder(new OutputFolder(root), shop);
            if (folder.tryToClaim(source + "\n")) {
                folder.output.checkWritable(List.of(SCHEDULE, WORKBOOK, PAGE));
                return folder;
            }
        }
    }

    private boolean tryToClaim(String source) {
        Folders.checkWritable(root());
        AtomicBoolean isFree = new AtomicBoolean();
        output.edit(editor -> {
            Optional<String> owner = textOf(SOURCE);
            isFree.set(owner.orElse(source).equals(source) || earlierMakespan().isPresent());
            if (owner.isEmpty()) {
                editor.write(SOURCE, source);
            }
        });
        return isFree.get();
    }

    public Path root() {
        return output.root();
    }

    private Optional<String> textOf(String file) {
        try {
            return Optional.of(new String(Files.readAllBytes(root().resolve(file)), UTF_8));
        } catch (IOException missing) {
            return Optional.empty();
        }
    }

    /** Returns nothing unless the folder has a feasible schedule with this shop's own names, machines and durations. */
    private Optional<Integer> earlierMakespan() {
        try {
            CheckedSchedule checked = ScheduleFiles.check(root().resolve(SCHEDULE), shop);
            Optional<String> text = textOf(SCHEDULE).map(read -> read.replace("\r\n", "\n"));
            return checked.schedule()
                    .filter(earlier ->
                            checked.fault().isEmpty() && text.equals(Optional.of(CsvExports.schedule(shop, earlier))))
                    .map(Schedule::makespan);
        } catch (InputException missingOrForAnotherShop) {
            return Optional.empty();
        }
    }

    /** Replaces all files at once, unless the folder has a better schedule for the shop. Returns the makespan kept. */
    int replaceUnlessWorse(int makespan, Consumer<FileSink> writer, Console console) {
        AtomicInteger kept = new AtomicInteger(makespan);
        output.edit(editor -> {
            Optional<Integer> earlier = earlierMakespan();
            kept.set(Math.min(makespan, earlier.orElse(makespan)));
            if (earlier.isEmpty() && Files.exists(root().resolve(SCHEDULE))) {
                keepAsEarlier(editor, console);
            }
            if (kept.get() == makespan) {
                editor.replace(file -> !file.equals(SOURCE) && !file.startsWith(EARLIER), writer);
            }
        });
        return kept.get();
    }

    private void keepAsEarlier(OutputFolder.Editor editor, Console console) {
        String file = IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> EARLIER + "schedule-" + number + ".csv")
                .filter(name -> !Files.exists(root().resolve(name)))
                .findFirst()
                .orElseThrow();
        editor.write(file, out -> Files.copy(root().resolve(SCHEDULE), out));
        console.info("The folder's schedule does not fit this shop, and is kept as " + root().resolve(file) + ".");
    }
}
