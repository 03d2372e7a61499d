package org.jssp.plugin.internal.study.baseline;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.support.AtomicFiles;
import org.jssp.plugin.internal.support.JsspException;

/** The line in {@code .gitattributes} that lets git keep the new cells of both branches of a merge. */
public final class MergeAttribute {
    private static final String PATTERN = "*.baseline.json";

    private MergeAttribute() {}

    /** Adds the line beside a baseline in a git repository that has no such line yet. Returns the changed file. */
    public static Optional<Path> addBeside(Path baseline) {
        Path folder =
                requireNonNull(AtomicFiles.targetOf(baseline).toAbsolutePath().getParent());
        Path file = folder.resolve(".gitattributes");
        try {
            if (!isWantedIn(folder)) {
                return Optional.empty();
            }
            String text = textOf(file);
            String lineBreak = text.isEmpty() || text.endsWith("\n") ? "" : "\n";
            Files.writeString(
                    file, lineBreak + PATTERN + " merge=union\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            return Optional.of(file);
        } catch (IOException e) {
            throw JsspException.cannotWrite(file, e);
        }
    }

    private static boolean isWantedIn(@Nullable Path folder) throws IOException {
        if (folder == null || textOf(folder.resolve(".gitattributes")).contains(PATTERN)) {
            return false;
        }
        return Files.exists(folder.resolve(".git")) || isWantedIn(folder.getParent());
    }

    private static String textOf(Path file) throws IOException {
        return Files.isRegularFile(file) ? Files.readString(file, ISO_8859_1) : "";
    }
}
