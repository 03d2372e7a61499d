package org.jssp.plugin.internal.run.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.function.BiConsumer;

/** Cuts what a program prints into lines, in bounded memory. A line that is too long comes in pieces. */
final class LineSplitter {
    /** What ended a line. */
    enum End {
        LINE_BREAK,
        TOO_LONG,
        END_OF_OUTPUT
    }

    private final int longest;
    private final BiConsumer<String, End> listener;
    private byte[] line = new byte[256];
    private int length;
    private byte previous;

    LineSplitter(int longest, BiConsumer<String, End> listener) {
        this.longest = longest;
        this.listener = listener;
    }

    /**
     * Java closes a program's stream when the program ends, unless a reader holds its lock. That would lose the last words of a
     * solver whose wrapper script has ended first.
     */
    void readAll(InputStream output) {
        byte[] buffer = new byte[8192];
        synchronized (output) {
            try (output) {
                for (int read = output.read(buffer); read >= 0; read = output.read(buffer)) {
                    for (int i = 0; i < read; i++) {
                        add(buffer[i]);
                    }
                }
            } catch (IOException closedByKill) {
                // That is the end of the output too.
            }
        }
        if (length > 0) {
            emit(End.END_OF_OUTPUT);
        }
    }

    private void add(byte next) {
        boolean endsWindowsLine = previous == '\r' && next == '\n';
        previous = next;
        if (next != '\n' && next != '\r') {
            append(next);
        } else if (!endsWindowsLine) {
            emit(End.LINE_BREAK);
        }
    }

    private void append(byte next) {
        if (length == longest) {
            emit(End.TOO_LONG);
        } else if (length == line.length) {
            line = Arrays.copyOf(line, Math.min(longest, 2 * length));
        }
        line[length++] = next;
    }

    private void emit(End end) {
        listener.accept(new String(line, 0, length, UTF_8), end);
        length = 0;
    }
}
