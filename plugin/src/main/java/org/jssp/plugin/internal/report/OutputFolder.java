package org.jssp.plugin.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jssp.plugin.internal.support.AtomicFiles;
import org.jssp.plugin.internal.support.JsspException;

/** A folder of reports. It lists the files that the plugin writes, so that it later removes those and no others. */
public final class OutputFolder {
    private static final String LIST = "jssp-files.txt";
    /** Modules that build side by side may be given one folder. */
    private static final Object LOCK = new Object();

    private final Path root;

    public OutputFolder(Path root) {
        this.root = root.toAbsolutePath().normalize();
    }

    public Path root() {
        return root;
    }

    /** Returns the relative paths of the plugin's files. */
    public List<String> files() {
        try {
            Path list = root.resolve(LIST);
            return Files.exists(list)
                    ? new String(Files.readAllBytes(list), UTF_8)
                            .lines()
                            .filter(file -> !file.isBlank()
                                    && root.resolve(file).normalize().startsWith(root))
                            .distinct()
                            .toList()
                    : List.of();
        } catch (IOException | InvalidPathException e) {
            throw new JsspException("Cannot read " + root.resolve(LIST) + ": " + e + ". Remove the folder.", e);
        }
    }

    /** Removes the plugin's files whose paths begin with the prefix, and the folders that this leaves empty. */
    public void clear(String prefix) {
        synchronized (LOCK) {
            Map<Boolean, List<String>> doomed =
                    files().stream().collect(Collectors.partitioningBy(file -> file.startsWith(prefix)));
            List<String> kept = requireNonNull(doomed.get(false));
            try {
                for (String file : requireNonNull(doomed.get(true))) {
                    Path path = root.resolve(file).normalize();
                    Files.deleteIfExists(path);
                    do {
                        path = requireNonNullElse(path.getParent(), root);
                    } while (path.startsWith(root)
                            && !path.equals(root)
                            && !Files.isSymbolicLink(path)
                            && path.toFile().delete());
                }
                if (kept.isEmpty()) {
                    Files.deleteIfExists(root.resolve(LIST));
                } else {
                    list(kept.stream());
                }
            } catch (IOException e) {
                throw JsspException.cannotWrite(root, e);
            }
        }
    }

    /** Writes texts by their relative paths. They are listed first, so that a crash leaves none unlisted. */
    public void write(Map<String, String> texts) {
        synchronized (LOCK) {
            Set<String> own = new HashSet<>(files());
            texts.keySet().stream()
                    .filter(file -> !own.contains(file) && Files.exists(root.resolve(file)))
                    .findFirst()
                    .ifPresent(file -> {
                        throw new JsspException(
                                root.resolve(file)
                                        + " was not written by this plugin, so it is left alone. Move it, or choose another jssp.outputDirectory.");
                    });
            list(Stream.concat(own.stream(), texts.keySet().stream()));
            texts.forEach((file, text) -> AtomicFiles.write(root.resolve(file), text.getBytes(UTF_8)));
        }
    }

    private void list(Stream<String> files) {
        AtomicFiles.write(
                root.resolve(LIST),
                files.distinct().sorted().collect(joining("\n", "", "\n")).getBytes(UTF_8));
    }

    /** Returns the text of each of the plugin's files. */
    public Map<String, String> read() {
        Map<String, String> texts = new TreeMap<>();
        files().stream().filter(file -> Files.exists(root.resolve(file))).forEach(file -> texts.put(file, read(file)));
        return texts;
    }

    String read(String file) {
        try {
            return Files.readString(root.resolve(file));
        } catch (IOException e) {
            throw new JsspException("Cannot read " + root.resolve(file) + ": " + e, e);
        }
    }
}
