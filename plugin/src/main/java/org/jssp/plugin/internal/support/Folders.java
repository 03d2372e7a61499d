package org.jssp.plugin.internal.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Work on whole folders. */
public final class Folders {
    private Folders() {}

    /** Removes a folder with all in it. Returns false if something stays, as NFS keeps a file that is still open. */
    public static boolean delete(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        } catch (IOException | UncheckedIOException goneOrUnreadable) {
            // What counts is whether it is still there.
        }
        return !Files.exists(folder);
    }

    /** Fails now, and not after hours of runs, if no file can be written in the folder. */
    public static void checkWritable(Path folder) {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            Files.delete(Files.createTempFile(folder, ".", ".tmp"));
        } catch (IOException e) {
            throw JsspException.cannotWrite(folder, e);
        }
    }

    /** Returns a file's path from a folder, written alike on every system. */
    public static String pathFrom(Path folder, Path file) {
        Path path = Objects.equals(file.getRoot(), folder.getRoot()) ? folder.relativize(file) : file;
        return path.toString().replace('\\', '/');
    }

    public static boolean isBrokenLink(Path file) {
        return Files.isSymbolicLink(file) && !Files.exists(file);
    }

    /** Goes on from the link's name. */
    public static String describeBrokenLink(Path link) {
        return "this is a link to " + AtomicFiles.targetOf(link)
                + ", which does not exist. Point it at the file, or remove it";
    }

    /** Returns what lies in a folder, sorted, and nothing for any other path. */
    public static List<Path> entriesOf(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        } catch (IOException | UncheckedIOException noFolder) {
            return List.of();
        }
    }
}
