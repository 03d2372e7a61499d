package org.jssp.solver.internal.format;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.jssp.solver.internal.model.NamedInstance;

/** The way in to the readers. A file's format is told by its content, never by its name. */
public final class InstanceFiles {
    /** The first that knows a file reads it. */
    private static final List<InstanceReader> READERS =
            List.of(new JsonInstanceReader(), new CsvInstanceReader(), new TextInstanceReader());

    private InstanceFiles() {}

    /** Returns every instance of a file. A single one is named by the file's stem. */
    public static List<NamedInstance> read(Path path, @Nullable InstanceFormat format) {
        return read(TextFile.of(path), stem(path), format);
    }

    public static List<NamedInstance> read(TextFile file, String stem, @Nullable InstanceFormat format) {
        for (InstanceReader reader : READERS) {
            Optional<List<NamedInstance>> instances = reader.read(file, stem, format);
            if (instances.isPresent()) {
                return instances.get();
            }
        }
        throw new IllegalStateException("The last reader takes every file.");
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
        throw TextFile.of(path)
                .fault(
                        0,
                        "has no instance #" + selector + ". It holds " + instances.size() + ", counted from #1: "
                                + names);
    }

    /** Returns the file's name without its extension, and without that of an archive around it. */
    public static String stem(Path path) {
        return String.valueOf(path.getFileName())
                .replaceFirst("(?i)(?<=.)\\.(gz|zip)$", "")
                .replaceFirst("(?<=.)\\.[A-Za-z][A-Za-z0-9]*$", "");
    }
}
