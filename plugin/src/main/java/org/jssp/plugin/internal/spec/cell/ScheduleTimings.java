package org.jssp.plugin.internal.spec.cell;

import static java.util.Objects.requireNonNull;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.support.Groups;
import org.jssp.plugin.internal.support.Numbers;
import org.jssp.solver.internal.io.table.Row;
import org.jssp.solver.internal.io.text.Origin;
import org.jssp.solver.internal.io.text.TextFile;
import org.jssp.solver.internal.settings.SpellingHints;

/** Gives each imported schedule the time and the evaluations in its row of a table of {@code timings}. */
final class ScheduleTimings {
    private static final Pattern ABSOLUTE_PATH = Pattern.compile("(/|~|[A-Za-z]:/).*");
    private static final Pattern FOLDERS_OR_EXTENSION = Pattern.compile("^.*[/\\\\]|\\.(txt|fjs|json|npy)$");
    private static final int SAME_FILE = Integer.MAX_VALUE;

    private final TimingTable table;
    private final List<Path> bases;
    private final ExportedNames names;
    private final Map<String, List<Row>> byInstance;

    /** For a table that has the instances' files in place of their names. */
    private final Map<String, List<Row>> byStem;

    /** {@code path} is that of the table, from the module's folder. */
    ScheduleTimings(Path module, String path, @Nullable Charset encoding, ExportedNames names) {
        Path file = module.resolve(path).normalize();
        table = TimingTable.read(new TextFile(path, () -> Files.newInputStream(file)), encoding);
        bases = List.of(module, requireNonNull(file.getParent()));
        this.names = names;
        byInstance = Groups.inOrder(table.rows(), table::instance);
        byStem = Groups.inOrder(
                table.rows(),
                row -> FOLDERS_OR_EXTENSION.matcher(table.instance(row)).replaceAll(""));
    }

    /** Returns the files of an instance with their timings, or throws an {@link InputException}. */
    List<ScheduleSource> addTo(List<ScheduleSource> files, String instance) {
        List<Row> rows = rowsOf(names.nameInUse(instance, name -> !rowsOf(name).isEmpty()));
        if (rows.isEmpty()) {
            String fix = "Add one with its seconds. " + SpellingHints.hint(instance, byInstance.keySet());
            throw table.origin().fault(0, "has no row for the instance " + Origin.quote(instance) + ". " + fix);
        }
        boolean namesFiles = rows.stream().anyMatch(row -> !table.file(row).isEmpty());
        List<Row> matched = namesFiles ? byFile(rows, files) : inOrder(rows, files);
        boolean hasCounts =
                matched.stream().anyMatch(row -> table.evaluations(row).isPresent());
        List<ScheduleSource> timed = new ArrayList<>();
        for (ScheduleSource file : files) {
            Row row = matched.get(timed.size());
            OptionalDouble seconds = OptionalDouble.of(table.seconds(row));
            if (hasCounts && table.evaluations(row).isEmpty()) {
                throw table.fault(row, "has no evaluations, but others of its instance do. Fill them in");
            }
            timed.add(new ScheduleSource(file.path(), file.name(), seconds, table.evaluations(row)));
        }
        return timed;
    }

    private List<Row> rowsOf(String name) {
        String composed = Normalizer.normalize(name, Normalizer.Form.NFC);
        return byInstance.getOrDefault(composed, byStem.getOrDefault(composed, List.of()));
    }

    private List<Row> inOrder(List<Row> rows, List<ScheduleSource> files) {
        if (rows.size() == 1) {
            return Collections.nCopies(files.size(), rows.get(0));
        }
        String counts = Numbers.count(rows.size(), "row") + " for " + Numbers.count(files.size(), "schedule");
        if (rows.size() > files.size()) {
            String fix = ". Remove it, or name each row's schedule in a column 'file'";
            throw table.fault(rows.get(files.size()), "is one too many, as its instance has " + counts + fix);
        }
        if (rows.size() < files.size()) {
            String lacking = ", so " + files.get(rows.size()).name() + " has none. Give a row for each, or one for all";
            throw table.fault(rows.get(rows.size() - 1), "is the last of " + counts + lacking);
        }
        return rows;
    }

    /** A row of another file is no fault, as several algorithms may share a table. */
    private List<Row> byFile(List<Row> rows, List<ScheduleSource> files) {
        Map<String, List<Row>> byName =
                Groups.inOrder(rows, row -> partsFromEnd(table.file(row)).get(0));
        Map<Integer, ScheduleSource> byLine = new HashMap<>();
        List<Row> matched = new ArrayList<>();
        for (ScheduleSource file : files) {
            List<Row> namesakes = byName.getOrDefault(partsFromEnd(file.name()).get(0), List.of());
            Row row = rowOf(file, namesakes)
                    .orElseThrow(() -> table.fault(
                            rows.get(0),
                            "and the other rows of its instance do not name " + file.name()
                                    + ". Add a row with that 'file', with its extension"));
            ScheduleSource other = byLine.put(row.line(), file);
            if (other != null) {
                String both = "fits both " + other.name() + " and " + file.name();
                throw table.fault(row, both + ". Give each a row, with its path as the 'file'");
            }
            matched.add(row);
        }
        return matched;
    }

    private Optional<Row> rowOf(ScheduleSource file, List<Row> rows) {
        Map<Integer, List<Row>> byFit = Groups.inOrder(rows, row -> fit(table.file(row), file));
        int best = byFit.keySet().stream().max(Integer::compare).orElse(0);
        List<Row> fitting = best == 0 ? List.of() : requireNonNull(byFit.get(best));
        if (fitting.size() > 1) {
            String earlier = table.origin().nameOfLine(fitting.get(0).line());
            throw table.fault(fitting.get(1), "is for " + file.name() + ", as " + earlier + " is. Remove one");
        }
        return fitting.stream().findFirst();
    }

    /** Returns 0 for a path of another file. One from another machine fits by the number of last parts that agree. */
    private int fit(String written, ScheduleSource file) {
        String path = written.replace('\\', '/');
        List<String> parts = partsFromEnd(path);
        List<String> own = partsFromEnd(file.path().toString());
        int common = 0;
        while (common < Math.min(parts.size(), own.size()) && parts.get(common).equals(own.get(common))) {
            common++;
        }
        List<Path> named = filesAt(path);
        if (common == parts.size() || named.contains(file.path())) {
            return SAME_FILE;
        }
        return named.isEmpty() && ABSOLUTE_PATH.matcher(path).matches() ? common : 0;
    }

    private List<Path> filesAt(String path) {
        try {
            return bases.stream()
                    .map(base -> base.resolve(path).normalize())
                    .filter(Files::exists)
                    .toList();
        } catch (InvalidPathException ofAnotherSystem) {
            return List.of();
        }
    }

    private static List<String> partsFromEnd(String path) {
        String composed = Normalizer.normalize(path, Normalizer.Form.NFC);
        List<String> parts = new ArrayList<>(List.of(composed.split("[/\\\\]+", -1)));
        Collections.reverse(parts);
        parts.subList(1, parts.size()).removeIf(part -> part.equals(".") || part.equals(".."));
        return parts;
    }
}
