package org.jssp.plugin.internal.run;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.support.JsspException;
import org.jssp.plugin.internal.support.Numbers;
import org.jssp.plugin.internal.yaml.Values;
import org.jssp.solver.Schedule;
import org.jssp.solver.internal.model.ScheduleChecker;
import org.jssp.solver.internal.run.RecordingContext;

/** One run while it is under way: it calls the algorithm, keeps the time limit, and checks what comes back. */
final class ActiveRun {
    private final RunTask task;
    private final RecordingContext context;
    private final long started;
    private volatile boolean returned;

    ActiveRun(RunTask task) {
        this.task = task;
        context = new RecordingContext(
                task.cell().benchmark().instance(),
                task.seed(),
                task.cell().variant().timeLimit(),
                task.cell().target());
        started = System.nanoTime();
    }

    RunRecord execute(ScheduledExecutorService clock) {
        Optional<Future<?>> alarm =
                context.timeLimit().map(limit -> clock.schedule(context::stop, limit.toNanos(), TimeUnit.NANOSECONDS));
        Schedule schedule;
        try {
            schedule = task.cell()
                    .variant()
                    .maker()
                    .get()
                    .solve(task.cell().benchmark().instance(), context);
        } catch (Throwable thrown) {
            String where = Arrays.stream(thrown.getStackTrace())
                    .filter(frame -> frame.getModuleName() == null)
                    .limit(4)
                    .map(frame -> "\n    at " + frame)
                    .collect(joining());
            throw new JsspException(
                    task + " threw " + thrown + where
                            + (thrown instanceof OutOfMemoryError
                                    ? "\nRaise the heap with -Xmx in MAVEN_OPTS, or lower jssp.threads."
                                    : ""),
                    thrown);
        } finally {
            alarm.ifPresent(pending -> pending.cancel(false));
        }
        double seconds = (System.nanoTime() - started) / 1e9;
        refuseIfOverdue();
        returned = true;
        return record(schedule, seconds);
    }

    private RunRecord record(@Nullable Schedule schedule, double seconds) {
        if (schedule == null) {
            throw failure("returned null in place of a schedule");
        }
        Optional<String> fault = ScheduleChecker.fault(task.cell().benchmark().shop(), schedule);
        if (fault.isPresent()) {
            throw failure("returned an infeasible schedule: " + fault.get());
        }
        context.progress(context.evaluations(), schedule.makespan());
        return new RunRecord(
                RunRecord.FORMAT,
                task.key(),
                task.seed(),
                schedule.makespan(),
                context.evaluations(),
                seconds,
                Machine.DESCRIPTION,
                context.convergence(),
                context.series(),
                Arrays.stream(schedule.starts())
                        .map(job -> Arrays.stream(job).boxed().toList())
                        .toList());
    }

    /** The grace allows for a loaded machine, and for building the schedule of a large instance. */
    void refuseIfOverdue() {
        context.timeLimit().ifPresent(limit -> {
            double allowed = 1.25 * limit.toMillis() / 1000
                    + 1.5
                    + 2e-5 * task.cell().benchmark().instance().operations();
            if (!returned && (System.nanoTime() - started) / 1e9 > allowed) {
                throw failure("ignored its time limit of " + Values.nameOf(limit) + ", and still ran after "
                        + Numbers.time(allowed) + ". Let it return when context.shouldStop() is true");
            }
        });
    }

    void cancel() {
        context.stop();
    }

    JsspException failure(String what) {
        return new JsspException(task + " " + what + ".");
    }
}
