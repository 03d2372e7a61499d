package org.jssp.plugin.internal.run.store;

import java.util.function.LongSupplier;
import org.jssp.plugin.internal.support.Console;
import org.jssp.plugin.internal.support.Numbers;

/** Tells how far the runs are, and estimates the time left from their costs. */
public final class ProgressLog implements AutoCloseable {
    private final Console console;
    private int runs;
    private double cost;
    private final LongSupplier nanoTime;
    private final long started;
    private int done;
    private int reused;

    private double costDone;
    private double nextLine;

    /** The cost is that of all runs together. */
    public ProgressLog(Console console, int runs, double cost, LongSupplier nanoTime) {
        this.console = console;
        this.nanoTime = nanoTime;
        this.runs = runs;
        this.cost = cost;
        started = nanoTime.getAsLong();
        nextLine = console.isInteractive() ? 0 : 3;
    }

    /** Removes runs that turn out not to be needed from the total. */
    public void skip(int count, double theirCost) {
        runs -= count;
        cost -= theirCost;
    }

    /** Counts a run. A stored one took no time, so it says nothing of the time left. */
    public void count(double itsCost, boolean wasStored) {
        if (wasStored) {
            done++;
            reused++;
            cost -= itsCost;
        } else {
            finished(itsCost);
        }
    }

    void finished(double itsCost) {
        done++;
        costDone += itsCost;
        double elapsed = elapsed();
        if (elapsed >= nextLine && done < runs) {
            String line = describe();
            if (console.isInteractive()) {
                console.status(line);
                nextLine = elapsed + 0.2;
            } else {
                console.info(line);
                nextLine = elapsed + Math.min(120, 10 + elapsed / 4);
            }
        }
    }

    public String describe() {
        String count = Numbers.grouped(done) + " of " + Numbers.count(runs, "run") + " done";
        return costDone == 0
                ? count
                : count + ", about " + Numbers.time(elapsed() * Math.max(0, cost - costDone) / costDone) + " left";
    }

    public String summary() {
        return Numbers.count(done, "run") + ", " + Numbers.grouped(reused) + " reused. That took "
                + Numbers.time(elapsed());
    }

    double elapsed() {
        return (nanoTime.getAsLong() - started) / 1e9;
    }

    /** Removes the line that a terminal shows. */
    @Override
    public void close() {
        if (console.isInteractive()) {
            console.status("");
        }
    }
}
