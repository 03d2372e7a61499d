package org.jssp.plugin.internal.study.tuning;

import org.jssp.plugin.internal.run.RunTask;
import org.jssp.plugin.internal.run.store.ProgressLog;
import org.jssp.plugin.internal.spec.TuningPlan;
import org.jssp.plugin.internal.spec.cell.ExperimentCell;
import org.jssp.plugin.internal.statistics.racing.RaceSummary;
import org.jssp.plugin.internal.support.Console;
import org.jssp.plugin.internal.support.Numbers;

/** Tells how far a tuning has come, from its first race to the end of its test. */
final class TuningProgress implements AutoCloseable {
    private final Console console;
    private final ProgressLog log;
    private final TuningPlan plan;

    /** The mean cost of a run with the spec's own settings, which is the estimate for every run of a race. */
    private final double costOfARaceRun;

    TuningProgress(TuningPlan plan, Console console) {
        this.console = console;
        this.plan = plan;
        costOfARaceRun =
                plan.training().stream().mapToDouble(RunTask::costOf).average().orElseThrow();
        double ofTest = plan.test().stream()
                .mapToDouble(cell -> 2 * cell.runs() * RunTask.costOf(cell))
                .sum();
        log = new ProgressLog(
                console, plan.runs() + plan.testRuns(), plan.runs() * costOfARaceRun + ofTest, System::nanoTime);
    }

    void countRaceRun(boolean wasStored) {
        log.count(costOfARaceRun, wasStored);
    }

    void countTestRun(ExperimentCell ownCell, boolean wasStored) {
        log.count(RunTask.costOf(ownCell), wasStored);
    }

    /** Removes the runs that the races did not need from the total. */
    void skipRaceRuns(int runs) {
        log.skip(runs, runs * costOfARaceRun);
    }

    void endRace(RaceSummary race) {
        String best = new CandidateValues(plan, race.survivors().get(0)).describe();
        log.close();
        console.info("Race " + race.number() + " had " + Numbers.count(race.entrants(), "candidate") + ". The best is "
                + best + ". " + log.describe());
    }

    void summarise() {
        log.close();
        console.info(plan.experiment().name() + ": " + log.summary());
    }

    @Override
    public void close() {
        log.close();
    }
}
