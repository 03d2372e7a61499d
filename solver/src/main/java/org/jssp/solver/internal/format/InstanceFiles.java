package org.jssp.solver.internal.format;

import static java.util.stream.Collectors.joining;

import java.nio.CharBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.jssp.solver.internal.model.NamedInstance;

/** The way in to the readers. A file's format is told by its content, never by its name. */
public final class InstanceFiles {
    private static final Pattern JSON = Pattern.compile("(?:\\s*//.*){0,20}\\s*(\\{|\\[\\s*[\\[{])");

    private InstanceFiles() {}

    /** Returns every instance of a file. A single one is named by the file's stem. */
    public static List<NamedInstance> read(Path path, @Nullable Format format) {
        return read(TextFile.of(path), stem(path), format);
    }

    public static List<NamedInstance> read(TextFile file, String stem, @Nullable Format format) {
        String beginning = beginning(file);
        if (format == Format.JSON || (format == null && JSON.matcher(beginning).lookingAt())) {
            return List.of(JsonReader.read(file, stem));
        }
        if (format == null || format == Format.CSV) {
            Optional<Table> table = Table.find(file, beginning)
                    .filter(found -> format != null
                            || found.header().size() >= 3
                            || found.columns().containsKey(Heading.DURATION));
            if (table.isPresent()) {
                return List.of(CsvReader.read(table.get(), stem));
            }
            if (format != null) {
                throw file.fault(1, "found no header. Begin with the line 'job,machine,duration'");
            }
        }
        return NumbersReader.read(file, stem, format);
    }

    static String beginning(TextFile file) {
        return file.parse(text -> {
            CharBuffer buffer = CharBuffer.allocate(1 << 15);
            int read = 0;
            while (buffer.hasRemaining() && read >= 0) {
                read = text.read(buffer);
            }
            return buffer.flip().toString();
        });
    }

    /** Returns the instance that {@code FILE#selector} means: by its name, or by its place counted from 1. */
    public static NamedInstance select(Path path, List<NamedInstance> instances, String selector) {
        int place = selector.matches("\\d{1,9}") ? Integer.parseInt(selector) : 0;
        if (place >= 1 && place <= instances.size()) {
            return instances.get(place - 1);
        }
        return instances.stream()
                .filter(instance -> instance.name().equalsIgnoreCase(selector))
                .findFirst()
                .orElseThrow(() -> TextFile.of(path)
                        .fault(
                                0,
                                "has no instance #" + selector + ". It holds " + instances.size()
                                        + ", counted from #1: "
                                        + instances.stream()
                                                .limit(200)
                                                .map(NamedInstance::name)
                                                .collect(joining(", "))));
    }

    /** Returns the file's name without its extension, and without that of an archive around it. */
    public static String stem(Path path) {
        return String.valueOf(path.getFileName())
                .replaceFirst("(?i)(?<=.)\\.(gz|zip)$", "")
                .replaceFirst("(?<=.)\\.[A-Za-z][A-Za-z0-9]*$", "");
    }
}
