package org.jssp.plugin.internal.support;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import java.util.regex.Pattern;

/** Writes a file so that a reader, or a crash, finds either the old content or the new. */
public final class AtomicFiles {
    private static final Pattern TEMPORARY =
            Pattern.compile("\\.\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}\\.tmp");
    private static final int MOST_LINKS = 40;

    private AtomicFiles() {}

    /** Writes a file's content to a stream, so that it need not fit in memory. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Tries twice, as another build may delete the temporary file in {@link #removeLeftoversBeside}. */
    public static void write(Path file, byte[] content) {
        try {
            write(file, out -> out.write(content));
        } catch (JsspException e) {
            if (!(e.getCause() instanceof NoSuchFileException)) {
                throw e;
            }
            write(file, out -> out.write(content));
        }
    }

    public static void write(Path file, Content content) {
        Path temporary = file.resolveSibling("." + UUID.randomUUID() + ".tmp");
        try {
            Folders.create(folderOf(file));
            try {
                try (OutputStream out = Files.newOutputStream(temporary)) {
                    content.writeTo(out);
                }
                Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException | RuntimeException e) {
                Files.deleteIfExists(temporary);
                throw e;
            }
        } catch (IOException e) {
            throw JsspException.cannotWrite(file, e);
        }
    }

    /** Follows links to the file that they stand for, which need not exist. */
    public static Path targetOf(Path file) {
        Path target = file;
        try {
            for (int links = 0; links < MOST_LINKS && Files.isSymbolicLink(target); links++) {
                target = target.resolveSibling(Files.readSymbolicLink(target));
            }
        } catch (IOException e) {
            throw new JsspException("Cannot follow the link " + target + ": " + e, e);
        }
        return target;
    }

    /** Removes the temporary files in a file's folder, which a killed process has left there. */
    public static void removeLeftoversBeside(Path file) {
        for (Path entry : Folders.entriesOf(folderOf(file))) {
            if (TEMPORARY.matcher(String.valueOf(entry.getFileName())).matches()) {
                entry.toFile().delete();
            }
        }
    }

    private static Path folderOf(Path file) {
        return requireNonNull(file.toAbsolutePath().getParent());
    }
}
