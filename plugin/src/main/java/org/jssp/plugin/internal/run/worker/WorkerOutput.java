package org.jssp.plugin.internal.run.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.io.PrintStream;
import java.time.Duration;
import java.util.List;
import org.jssp.plugin.internal.run.process.Processes;
import org.jssp.plugin.internal.support.BackgroundThreads;

/** Passes what a worker prints on to this process's own streams, and keeps the end of it for an error message. */
final class WorkerOutput {
    private static final int KEPT_CHARACTERS = 2000;
    private static final int KEPT_LINES = 10;
    private static final Duration LONGEST_WAIT = Duration.ofMillis(500);

    private final StringBuilder end = new StringBuilder();
    private final List<Thread> copiers;

    WorkerOutput(Process process) {
        copiers = List.of(
                BackgroundThreads.start("jssp-worker-out", () -> copy(process.getInputStream(), System.out)),
                BackgroundThreads.start("jssp-worker-err", () -> copy(process.getErrorStream(), System.err)));
    }

    private void copy(InputStream from, PrintStream to) {
        Processes.readAll(from, (buffer, count) -> {
            to.write(buffer, 0, count);
            to.flush();
            keep(new String(buffer, 0, count, UTF_8));
        });
    }

    private synchronized void keep(String text) {
        end.append(text);
        end.delete(0, Math.max(0, end.length() - KEPT_CHARACTERS));
    }

    /** Waits for the last output of an ended worker, but briefly, as its child may keep the streams open. */
    void drain() throws InterruptedException {
        for (Thread copier : copiers) {
            copier.join(LONGEST_WAIT.toMillis());
        }
    }

    /** Returns the last lines under a heading, or empty text if nothing was printed. */
    synchronized String lastLines() {
        List<String> lines =
                end.toString().lines().filter(line -> !line.isBlank()).toList();
        List<String> last = lines.subList(Math.max(0, lines.size() - KEPT_LINES), lines.size());
        return last.isEmpty() ? "" : "\nIts last output:\n    " + String.join("\n    ", last);
    }
}
