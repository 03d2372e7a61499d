package org.jssp.plugin.internal.support;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Finds files by a pattern such as {@code data/*.txt}. */
public final class Globs {
    private Globs() {}

    public static boolean isGlob(String text) {
        return text.chars().anyMatch(c -> "*?[{".indexOf(c) >= 0);
    }

    /** Returns the files that match, in an order that is the same on every system. Hidden files are left out. */
    public static List<Path> find(Path base, String glob) {
        return findAll(base, glob).stream()
                .filter(file -> !String.valueOf(file.getFileName()).startsWith("."))
                .toList();
    }

    /** Returns the files that match, hidden ones too. */
    public static List<Path> findAll(Path base, String glob) {
        List<String> parts = List.of(glob.replace('\\', '/').split("/", -1));
        int fixed = (int) parts.stream()
                .limit(parts.size() - 1)
                .takeWhile(part -> !isGlob(part))
                .count();
        try {
            Path root = base.resolve(
                            parts.stream().limit(fixed).map(part -> part + "/").collect(joining()))
                    .normalize();
            String pattern = String.join("/", parts.subList(fixed, parts.size()));
            PathMatcher matcher = root.getFileSystem()
                    .getPathMatcher("glob:" + (pattern.contains("{") ? pattern : pattern.replace("**/", "{**/,}")));
            if (!Files.isDirectory(root)) {
                return List.of();
            }
            try (Stream<Path> files = Files.walk(
                    root, pattern.contains("**") ? 30 : parts.size() - fixed, FileVisitOption.FOLLOW_LINKS)) {
                return files.filter(file -> matcher.matches(root.relativize(file)) && Files.isRegularFile(file))
                        .sorted(Comparator.comparing(file -> file.toString().replace('\\', '/')))
                        .toList();
            }
        } catch (IllegalArgumentException notAPattern) {
            return List.of();
        } catch (IOException | UncheckedIOException e) {
            throw new JsspException("Cannot list the files for '" + glob + "': " + e, e);
        }
    }
}
