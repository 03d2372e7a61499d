package org.jssp.plugin.internal.study.tuning;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jssp.plugin.internal.run.CellRuns;
import org.jssp.plugin.internal.run.RunRecord;
import org.jssp.plugin.internal.run.RunTask;
import org.jssp.plugin.internal.run.RunWarnings;
import org.jssp.plugin.internal.run.store.StepwiseRunner;
import org.jssp.plugin.internal.spec.cell.ExperimentCell;
import org.jssp.plugin.internal.statistics.racing.Candidate;
import org.jssp.plugin.internal.support.Numbers;
import org.jssp.plugin.internal.support.ProblemCollector;

/** Runs the winner and the spec's own settings on the test instances. */
final class WinnerTest implements StepwiseRunner.Listener {
    /** From this many times the evaluations or the time on, the work alone may explain a gain. */
    private static final double MUCH_MORE_WORK = 1.5;

    /** A shorter time is mostly noise. */
    private static final double SHORTEST_SECONDS = 0.02;

    private final Tuner tuner;
    private final TuningProgress progress;
    private final Map<String, TestOutcome.OnInstance> byInstance = new LinkedHashMap<>();
    private final List<RunTask> tasks = new ArrayList<>();
    private final Map<RunTask, String> failures = new HashMap<>();

    WinnerTest(Tuner tuner, TuningProgress progress) {
        this.tuner = tuner;
        this.progress = progress;
    }

    TestOutcome run(Candidate winner) {
        ProblemCollector problems = new ProblemCollector();
        List<ExperimentCell> own = tuner.plan().test();
        List<ExperimentCell> cells = tuner.cellsOf(winner, own, problems);
        Optional<String> refusal = CandidateRuns.refusalIn(problems);
        if (refusal.isPresent()) {
            return new TestOutcome.WinnerFailed(refusal.get());
        }
        for (int i = 0; i < cells.size(); i++) {
            addInstance(own.get(i), cells.get(i));
        }
        tuner.runner().run(tasks, this);
        firstFailure(own).ifPresent(reason -> {
            throw CandidateRuns.failureOfOwnSettings(tuner.plan(), reason);
        });
        Optional<String> failure = firstFailure(cells);
        return failure.isPresent() ? new TestOutcome.WinnerFailed(failure.get()) : measured();
    }

    /** The two cells take turns, so that their timed runs meet the same changes in the machine's speed. */
    private void addInstance(ExperimentCell own, ExperimentCell winner) {
        byInstance.put(
                own.benchmark().name(), new TestOutcome.OnInstance(new CellRuns(own, 0), new CellRuns(winner, 0)));
        for (int run = 1; run <= own.runs(); run++) {
            tasks.add(tuner.runner().taskOf(own, run));
            tasks.add(tuner.runner().taskOf(winner, run));
        }
    }

    private Optional<String> firstFailure(List<ExperimentCell> cells) {
        return tasks.stream()
                .filter(task -> failures.containsKey(task) && cells.contains(task.cell()))
                .findFirst()
                .map(failures::get);
    }

    private TestOutcome measured() {
        List<CellRuns> results = new ArrayList<>();
        byInstance.values().forEach(instance -> Collections.addAll(results, instance.own(), instance.winner()));
        RunWarnings.warnOf(results, tuner.log());
        TestOutcome.Measured measured = new TestOutcome.Measured(List.copyOf(byInstance.values()));
        if (measured.meanGain() > 0) {
            String advice = " the spec's own settings, so it may gain by more work alone."
                    + " Give the spec a 'budget', and tune no setting that says how long a run is.";
            extraWork().ifPresent(work -> tuner.log().note("The winner " + work + advice));
        }
        return measured;
    }

    /** Compares the work of runs without an equal time limit. Times vary between builds, so no figure is given. */
    private Optional<String> extraWork() {
        DoubleSummaryStatistics evaluations = new DoubleSummaryStatistics();
        DoubleSummaryStatistics times = new DoubleSummaryStatistics();
        for (TestOutcome.OnInstance instance : byInstance.values()) {
            CellRuns own = instance.own();
            CellRuns winner = instance.winner();
            if (own.cell().isTimed()
                    && own.cell().timeLimit().equals(winner.cell().timeLimit())) {
                continue;
            }
            if (own.hasEvaluations() && winner.hasEvaluations()) {
                evaluations.accept(evaluationsOf(winner) / evaluationsOf(own));
            } else {
                times.accept(winner.meanSeconds() / Math.max(SHORTEST_SECONDS, own.meanSeconds()));
            }
        }
        if (evaluations.getAverage() >= MUCH_MORE_WORK) {
            return Optional.of("made " + Numbers.fixed(evaluations.getAverage(), 1) + " times as many evaluations as");
        }
        return times.getAverage() >= MUCH_MORE_WORK ? Optional.of("took much more time than") : Optional.empty();
    }

    private static double evaluationsOf(CellRuns runs) {
        return Math.max(1, Arrays.stream(runs.allEvaluations()).sum());
    }

    @Override
    public void finished(RunTask task, RunRecord record, StepwiseRunner.Source source) {
        TestOutcome.OnInstance instance = instanceOf(task);
        CellRuns runs = task.cell().equals(instance.own().cell()) ? instance.own() : instance.winner();
        runs.add(task.run(), record);
        progress.countTestRun(instance.own().cell(), source != StepwiseRunner.Source.MADE);
    }

    @Override
    public void failed(RunTask task, String reason) {
        failures.put(task, reason);
        progress.countTestRun(instanceOf(task).own().cell(), false);
    }

    private TestOutcome.OnInstance instanceOf(RunTask task) {
        return requireNonNull(byInstance.get(task.cell().instanceName()));
    }
}
