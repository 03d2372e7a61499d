package org.jssp.plugin.internal.run.local;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.run.FailedRunException;
import org.jssp.plugin.internal.run.HostedRun;
import org.jssp.plugin.internal.run.RunFailure;
import org.jssp.plugin.internal.run.RunOutcome;
import org.jssp.plugin.internal.run.RunTask;
import org.jssp.plugin.internal.spec.algorithm.AlgorithmKind;
import org.jssp.plugin.internal.support.FrontEnd;
import org.jssp.plugin.internal.support.JsspException;
import org.jssp.plugin.internal.support.Numbers;
import org.jssp.plugin.internal.support.Phrases;
import org.jssp.solver.Schedule;
import org.jssp.solver.internal.model.ScheduleChecker;

/** One run while it is under way. It enforces the time limit and the watchdog, and checks the schedule. */
record ActiveRun(
        RunTask task,
        HostedRun hosted,
        AwakeClock.Reading opened,
        @Nullable Duration watchdog,
        FrontEnd frontEnd) {
    /** Returns the time since the run was asked for, which includes the start of a worker. */
    double secondsUntil(AwakeClock.Reading now) {
        return now.secondsSince(opened);
    }

    /** Returns an outcome whose schedule is feasible. */
    RunOutcome make() throws InterruptedException {
        try {
            RunOutcome outcome = hosted.make();
            refuseIfOverdue(new HostedRun.Inspection(outcome.seconds(), ""));
            Schedule schedule = outcome.schedule().toSchedule(task.shop().instance());
            Optional<String> fault = ScheduleChecker.fault(task.shop(), schedule);
            if (fault.isPresent()) {
                throw breach("returned an infeasible schedule: " + fault.get() + ".");
            }
            return outcome;
        } catch (RunFailure failure) {
            throw explained(failure);
        }
    }

    /** Fails a run that has taken too long. Only the host knows when the algorithm was called, so it is asked. */
    void watch(AwakeClock.Reading now) throws InterruptedException {
        double seconds = secondsUntil(now);
        if (seconds > Math.min(allowedByTimeLimit(), allowedByWatchdog())) {
            Optional<HostedRun.Inspection> inspection = hosted.inspect();
            if (inspection.isPresent()) {
                refuseIfOverdue(inspection.get());
            } else if (seconds > allowedByWatchdog()) {
                refuseByWatchdog("");
            }
        }
    }

    private void refuseIfOverdue(HostedRun.Inspection run) {
        if (run.seconds() > allowedByTimeLimit()) {
            throw breach("ignored its time limit of "
                    + Phrases.asInSpec(task.cell().timeLimit().orElseThrow())
                    + ", and still ran after " + Numbers.time(allowedByTimeLimit()) + run.stack()
                    + "\nLet it return when context.shouldStop() is true.");
        }
        if (run.seconds() > allowedByWatchdog()) {
            refuseByWatchdog(run.stack());
        }
    }

    private void refuseByWatchdog(String stack) {
        throw breach("still ran after " + Phrases.asInSpec(requireNonNull(watchdog)) + ", the most that "
                + frontEnd.option("watchdog") + " allows" + stack);
    }

    /** The grace allows for a loaded machine, and for building the schedule of a large instance. */
    private double allowedByTimeLimit() {
        Duration limit = task.cell().timeLimit().orElse(null);
        if (limit == null || task.cell().variant().kind().isCutOff()) {
            return Double.POSITIVE_INFINITY;
        }
        return 1.25 * limit.toMillis() / 1000
                + 1.5
                + 2e-5 * task.shop().instance().operations();
    }

    private double allowedByWatchdog() {
        return watchdog == null ? Double.POSITIVE_INFINITY : watchdog.toMillis() / 1000.0;
    }

    private JsspException breach(String what) {
        return explained(new RunFailure(RunFailure.Kind.BREACH, what));
    }

    private JsspException explained(RunFailure failure) {
        String advice = "";
        if (failure.kind() == RunFailure.Kind.FULL_HEAP) {
            String forWorkers = task.cell().variant().runsOn(AlgorithmKind.Host.WORKER)
                    ? " or in " + frontEnd.option("jvmArgs")
                    : "";
            advice = "\nThe heap is full. Raise " + frontEnd.heapSetting() + forWorkers + ", or lower "
                    + frontEnd.option("threads") + ".";
        }
        return new FailedRunException(task, task + " " + failure.getMessage() + advice, failure);
    }
}
