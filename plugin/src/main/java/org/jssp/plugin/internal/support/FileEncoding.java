package org.jssp.plugin.internal.support;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

/** Under a locale such as {@code LC_ALL=C}, Java can name no file that has a letter outside ASCII. */
public final class FileEncoding {
    private FileEncoding() {}

    /** Returns why a file that was found in a folder cannot be named again, as its reports' folder must be. */
    public static Optional<String> objectionTo(Path file) {
        try {
            boolean isGarbled = !Path.of(file.toString()).equals(file);
            return isGarbled ? Optional.of(explain(file.toString())) : Optional.empty();
        } catch (InvalidPathException e) {
            return Optional.of(explain(e));
        }
    }

    public static String explain(InvalidPathException refusal) {
        boolean isAscii = refusal.getInput().chars().allMatch(c -> c < 128);
        return isAscii ? String.valueOf(refusal.getMessage()) : explain(refusal.getInput());
    }

    private static String explain(String name) {
        return "The name " + name + " cannot be written in the character set of this locale, "
                + System.getProperty("sun.jnu.encoding")
                + ". Set LC_ALL=C.UTF-8 in the environment, or rename the file.";
    }
}
