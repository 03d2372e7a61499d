package org.jssp.plugin.internal.workflow;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.jssp.plugin.internal.report.OutputFolder;
import org.jssp.plugin.internal.report.SolutionReport;
import org.jssp.plugin.internal.run.CellResult;
import org.jssp.plugin.internal.run.LocalExecutor;
import org.jssp.plugin.internal.run.RunRecord;
import org.jssp.plugin.internal.run.RunTask;
import org.jssp.plugin.internal.run.RunWarnings;
import org.jssp.plugin.internal.spec.Cell;
import org.jssp.plugin.internal.support.Background;
import org.jssp.plugin.internal.support.Notices;

/** The runs of {@code solve}. Their best schedule is written even if the user ends them with Ctrl-C. */
final class Search {
    private static final Duration TIME_TO_STOP = Duration.ofSeconds(8);

    private final Cell cell;
    private final LocalExecutor executor;
    private final OutputFolder output;
    private final Notices notices;
    private final CellResult result;
    private final CountDownLatch ended = new CountDownLatch(1);
    private boolean written;

    Search(Cell cell, LocalExecutor executor, OutputFolder output, Notices notices) {
        this.cell = cell;
        this.executor = executor;
        this.output = output;
        this.notices = notices;
        result = new CellResult(cell, 0);
    }

    void run() {
        Thread onInterrupt = new Thread(this::finishEarly, "jssp-interrupt");
        Runtime.getRuntime().addShutdownHook(onInterrupt);
        try {
            executor.execute(
                    IntStream.rangeClosed(1, cell.runs())
                            .mapToObj(run -> RunTask.unstored(cell, run))
                            .toList(),
                    this::add);
            write();
        } finally {
            ended.countDown();
            Background.removeHook(onInterrupt);
        }
    }

    private synchronized void add(RunTask task, RunRecord record) {
        result.add(task.run(), record);
    }

    /** A run that does not return when it is asked to is left out. */
    private void finishEarly() {
        notices.note("The search was interrupted, so this is the best schedule so far.");
        executor.finishEarly();
        try {
            if (!ended.await(TIME_TO_STOP.toMillis(), TimeUnit.MILLISECONDS)) {
                notices.info("A run did not return when context.shouldStop() became true, so its schedule is lost.");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        write();
    }

    private synchronized void write() {
        if (written || result.isEmpty()) {
            return;
        }
        written = true;
        RunWarnings.tell(List.of(result), notices);
        int found = result.best().makespan();
        int kept = SolutionReport.writeUnlessWorse(result, notices, output);
        notices.info(SolutionReport.headline(cell.benchmark(), found));
        if (kept < found) {
            notices.info("An earlier schedule with makespan " + kept + " is better, so that one is kept.");
        }
        notices.info("Schedule: " + output.root().resolve("schedule.csv"));
        notices.info("Gantt chart: " + output.root().resolve("index.html"));
    }
}
