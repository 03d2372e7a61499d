package org.jssp.plugin.internal.goal;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.jssp.plugin.internal.report.SolutionFolder;
import org.jssp.plugin.internal.report.SolutionReport;
import org.jssp.plugin.internal.report.summary.RecordSchedule;
import org.jssp.plugin.internal.run.CellRuns;
import org.jssp.plugin.internal.run.RunRecord;
import org.jssp.plugin.internal.run.RunTask;
import org.jssp.plugin.internal.run.RunWarnings;
import org.jssp.plugin.internal.run.local.LocalExecutor;
import org.jssp.plugin.internal.spec.cell.ExperimentCell;
import org.jssp.plugin.internal.support.BackgroundThreads;
import org.jssp.plugin.internal.support.RecordingConsole;

/** The runs of {@code solve}. Their best schedule is written even if the user ends them with Ctrl-C. */
final class InterruptibleSearch {
    private static final Duration TIME_TO_STOP = Duration.ofSeconds(8);

    private final ExperimentCell cell;
    private final LocalExecutor executor;
    private final SolutionFolder output;
    private final RecordingConsole log;
    private final CellRuns result;
    private final CountDownLatch ended = new CountDownLatch(1);
    private boolean written;

    InterruptibleSearch(ExperimentCell cell, LocalExecutor executor, SolutionFolder output, RecordingConsole log) {
        this.cell = cell;
        this.executor = executor;
        this.output = output;
        this.log = log;
        result = new CellRuns(cell, 0);
    }

    void run() {
        Thread onInterrupt = new Thread(this::finishEarly, "jssp-interrupt");
        Runtime.getRuntime().addShutdownHook(onInterrupt);
        try {
            IntStream runs = IntStream.rangeClosed(1, cell.runs());
            executor.execute(runs.mapToObj(run -> RunTask.unstored(cell, run)).toList(), this::add);
            write();
        } finally {
            ended.countDown();
            BackgroundThreads.removeHook(onInterrupt);
        }
    }

    private synchronized void add(RunTask task, RunRecord record) {
        result.add(task.run(), record);
    }

    /** Asks the runs to stop, and writes the best schedule of those that return in time. */
    private void finishEarly() {
        log.note("The search was interrupted, so this is the best schedule so far.");
        executor.finishEarly();
        try {
            if (!ended.await(TIME_TO_STOP.toMillis(), TimeUnit.MILLISECONDS)) {
                log.info("A run did not return when context.shouldStop() became true, so its schedule is lost.");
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
        RunWarnings.warnOf(List.of(result), log);
        int found = result.best().makespan();
        SolutionReport report = new SolutionReport(result);
        int kept = report.writeUnlessWorse(log, output);
        log.info(report.headline());
        if (result.hasRecord()) {
            log.info(new RecordSchedule(result).announcement());
        }
        RecordSchedule.whyNone(result).ifPresent(log::info);
        if (kept < found) {
            log.info("An earlier schedule with makespan "
                    + cell.benchmark().scale().format(kept) + " is better, so that one is kept.");
        }
        log.info("Schedule: " + output.root().resolve(SolutionFolder.SCHEDULE));
        log.info("Gantt chart: " + output.root().resolve("index.html"));
    }
}
