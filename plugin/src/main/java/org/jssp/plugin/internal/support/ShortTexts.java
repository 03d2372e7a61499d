package org.jssp.plugin.internal.support;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import org.jssp.solver.internal.io.text.TextFile;

/** Reads files that are meant to be short, such as specs. */
public final class ShortTexts {
    public static final int MOST_CHARACTERS = 1 << 20;

    private ShortTexts() {}

    /** Returns a file's text with Unix line ends. A long file is cut, but still exceeds {@link #MOST_CHARACTERS}. */
    public static String read(Path path) {
        return TextFile.of(path)
                .parse(ShortTexts::readBeginning)
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    private static String readBeginning(Reader reader) throws IOException {
        StringBuilder text = new StringBuilder();
        char[] buffer = new char[8192];
        int enoughWithWindowsLineEnds = 2 * MOST_CHARACTERS + 2;
        for (int read = reader.read(buffer);
                read >= 0 && text.length() <= enoughWithWindowsLineEnds;
                read = reader.read(buffer)) {
            text.append(buffer, 0, read);
        }
        return text.toString();
    }
}
