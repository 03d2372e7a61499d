package org.jssp.solver.internal.io;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import org.jssp.solver.internal.io.shop.InstanceReader;
import org.jssp.solver.internal.io.shop.OtherProblems;
import org.jssp.solver.internal.io.shop.UnreadRows;
import org.jssp.solver.internal.io.shop.literal.JsonReader;
import org.jssp.solver.internal.io.shop.literal.NumPyReader;
import org.jssp.solver.internal.io.shop.literal.ScriptReader;
import org.jssp.solver.internal.io.shop.table.CsvReader;
import org.jssp.solver.internal.io.shop.table.RouteLinesReader;
import org.jssp.solver.internal.io.shop.table.WorkbookReader;
import org.jssp.solver.internal.io.shop.text.NumbersReader;
import org.jssp.solver.internal.io.text.InputException;
import org.jssp.solver.internal.io.text.ReadOptions;
import org.jssp.solver.internal.io.text.Reading;
import org.jssp.solver.internal.io.text.TextFile;
import org.jssp.solver.internal.model.NamedInstance;
import org.jssp.solver.internal.model.ReadingNotes;

/** Reads instance files. A file's format is told by its content, never by its name. */
public final class InstanceFiles {

    /** The first reader that recognises a file reads it. The last one accepts every file. */
    private static final List<InstanceReader> READERS = List.of(
            new WorkbookReader(),
            new NumPyReader(),
            new JsonReader(),
            new ScriptReader(),
            new CsvReader(),
            new RouteLinesReader(),
            new NumbersReader());

    private InstanceFiles() {}

    /** Returns every instance of a file, each with its warnings. A single one is named by the file's stem. */
    public static List<NamedInstance> read(Path path, ReadOptions options) {
        return read(TextFile.of(path), stem(path), options);
    }

    public static List<NamedInstance> read(TextFile file, String stem, ReadOptions options) {
        file.prepareForData(options.encoding());
        InputException firstGuess = null;
        // The public benchmark files skip the other readers, whose patterns take longer to load than such a file.
        boolean isNumbers = options.format() == null && file.beginsWithBareNumbers();
        for (InstanceReader reader : isNumbers ? List.of(new NumbersReader()) : READERS) {
            Reading reading = new Reading(file.origin(), stem, options);
            try {
                List<NamedInstance> instances = reader.read(file, reading);
                if (!instances.isEmpty()) {
                    return withNotes(instances, file, reading);
                }
            } catch (InputException e) {
                firstGuess = requireNonNullElse(firstGuess, e);
                if (!e.isTentative()) {
                    throw OtherProblems.inWordingOf(file).orElse(reader instanceof NumbersReader ? firstGuess : e);
                }
            }
        }
        throw requireNonNull(firstGuess);
    }

    private static List<NamedInstance> withNotes(List<NamedInstance> instances, TextFile file, Reading reading) {
        UnreadRows.inText(file.outsideFence(), reading);
        NamedInstance first = instances.get(0);
        file.encodingWarning(first.jobNames())
                .or(() -> file.encodingWarning(first.machineNames()))
                .ifPresent(message -> reading.warn(0, message));
        ReadingNotes notes = reading.notes();
        return instances.stream().map(instance -> instance.withNotes(notes)).toList();
    }

    /** Returns the instance that {@code FILE#selector} means: by its name, or by its place counted from 1. */
    public static NamedInstance select(Path path, List<NamedInstance> instances, String selector) {
        int place = selector.matches("\\d{1,9}") ? Integer.parseInt(selector) : 0;
        if (place >= 1 && place <= instances.size()) {
            return instances.get(place - 1);
        }
        for (NamedInstance instance : instances) {
            if (instance.name().equalsIgnoreCase(selector)) {
                return instance;
            }
        }
        String names = instances.stream().limit(200).map(NamedInstance::name).collect(joining(", "));
        String holds = "It holds " + instances.size() + ", counted from #1: " + names;
        throw TextFile.of(path).fault(0, "has no instance #" + selector + ". " + holds);
    }

    /** Returns the file's name without its extension, and without that of an archive around it. */
    public static String stem(Path path) {
        return String.valueOf(path.getFileName())
                .replaceFirst("(?i)(?<=.)\\.(gz|zip)$", "")
                .replaceFirst("(?<=.)\\.[A-Za-z][A-Za-z0-9]*$", "");
    }
}
