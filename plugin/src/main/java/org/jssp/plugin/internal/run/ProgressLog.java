package org.jssp.plugin.internal.run;

import java.util.List;
import java.util.Locale;
import java.util.function.LongSupplier;
import org.jssp.plugin.internal.support.Console;
import org.jssp.plugin.internal.support.Numbers;

/** Tells how far the runs are, and estimates the time left from their costs. */
final class ProgressLog {
    private final Console console;
    private final int runs;
    private final double cost;
    private final LongSupplier nanoTime;
    private final long started;
    private int done;
    private double costDone;
    private double nextLine;

    ProgressLog(Console console, List<RunTask> tasks, LongSupplier nanoTime) {
        this.console = console;
        this.nanoTime = nanoTime;
        runs = tasks.size();
        cost = tasks.stream().mapToDouble(RunTask::cost).sum();
        started = nanoTime.getAsLong();
        nextLine = console.isInteractive() ? 0 : 3;
    }

    void finished(RunTask task) {
        done++;
        costDone += task.cost();
        double elapsed = elapsed();
        if (elapsed >= nextLine && done < runs) {
            String line = String.format(
                    Locale.ROOT,
                    "%,d of %s done, about %s left",
                    done,
                    Numbers.count(runs, "run"),
                    Numbers.time(elapsed * Math.max(0, cost - costDone) / costDone));
            if (console.isInteractive()) {
                console.status(line);
                nextLine = elapsed + 0.2;
            } else {
                console.info(line);
                nextLine = elapsed + Math.min(120, 10 + elapsed / 4);
            }
        }
    }

    double elapsed() {
        return (nanoTime.getAsLong() - started) / 1e9;
    }

    void close() {
        if (console.isInteractive()) {
            console.status("");
        }
    }
}
