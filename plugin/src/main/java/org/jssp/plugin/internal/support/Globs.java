package org.jssp.plugin.internal.support;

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
    private static final int MAX_DEPTH = 30;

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

    /** Returns the files that match, with hidden ones, and with broken links so that the caller can report them. */
    public static List<Path> findAll(Path base, String glob) {
        List<String> parts = List.of(glob.replace('\\', '/').split("/", -1));
        StringBuilder plainFolders = new StringBuilder();
        int first = 0;
        while (first < parts.size() - 1 && !isGlob(parts.get(first))) {
            plainFolders.append(parts.get(first++)).append('/');
        }
        try {
            return findBelow(base.resolve(plainFolders.toString()).normalize(), parts.subList(first, parts.size()));
        } catch (IllegalArgumentException notAPattern) {
            return List.of();
        } catch (IOException | UncheckedIOException e) {
            throw new JsspException("Cannot list the files for '" + glob + "': " + e, e);
        }
    }

    private static List<Path> findBelow(Path root, List<String> parts) throws IOException {
        if (!Files.isDirectory(root)) {
            return List.of();
        }
        String pattern = String.join("/", parts);
        int depth = pattern.contains("**") ? MAX_DEPTH : parts.size();
        // "**/" may also match no folder. That needs braces, which Java's globs cannot nest.
        String forJava = pattern.contains("{") ? pattern : pattern.replace("**/", "{**/,}");
        PathMatcher matcher = root.getFileSystem().getPathMatcher("glob:" + forJava);
        try (Stream<Path> files = Files.walk(root, depth, FileVisitOption.FOLLOW_LINKS)) {
            return files.filter(file -> matcher.matches(root.relativize(file))
                            && (Files.isRegularFile(file) || Folders.isBrokenLink(file)))
                    .sorted(Comparator.comparing(file -> file.toString().replace('\\', '/')))
                    .toList();
        }
    }
}
