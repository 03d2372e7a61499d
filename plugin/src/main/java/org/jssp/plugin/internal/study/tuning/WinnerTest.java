package org.jssp.plugin.internal.study.tuning;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jssp.plugin.internal.run.CellRuns;
import org.jssp.plugin.internal.run.RunRecord;
import org.jssp.plugin.internal.run.RunWarnings;
import org.jssp.plugin.internal.run.store.StepwiseRunner;
import org.jssp.plugin.internal.spec.TuningPlan;
import org.jssp.plugin.internal.spec.cell.ExperimentCell;
import org.jssp.plugin.internal.statistics.racing.Candidate;
import org.jssp.plugin.internal.support.Numbers;
import org.jssp.plugin.internal.support.ProblemCollector;
import org.jssp.plugin.internal.support.RecordingConsole;

/** Runs the winner and the spec's own settings on the test instances. */
final class WinnerTest implements StepwiseRunner.Listener {
    /** From this many times the evaluations or the time on, the work alone may explain a gain. */
    private static final double MUCH_MORE_WORK = 1.5;

    private final TuningPlan plan;
    private final TuningProgress progress;
    private final Map<String, TestOutcome.OnInstance> byInstance = new LinkedHashMap<>();
    private final Map<StepwiseRunner.Wanted, String> failures = new HashMap<>();

    WinnerTest(TuningPlan plan, TuningProgress progress) {
        this.plan = plan;
        this.progress = progress;
    }

    TestOutcome run(
            Candidate winner,
            StepwiseRunner runner,
            BiConsumer<ExperimentCell, ProblemCollector> check,
            RecordingConsole console) {
        ProblemCollector problems = new ProblemCollector();
        List<ExperimentCell> cells = plan.algorithm().cellsAt(winner.point(), plan.test(), problems);
        cells.forEach(cell -> check.accept(cell, problems));
        Optional<String> refusal = CandidateRuns.refusalIn(problems);
        if (refusal.isPresent()) {
            return new TestOutcome.WinnerFailed(refusal.get());
        }
        for (int i = 0; i < cells.size(); i++) {
            byInstance.put(
                    cells.get(i).benchmark().name(),
                    new TestOutcome.OnInstance(new CellRuns(plan.test().get(i), 0), new CellRuns(cells.get(i), 0)));
        }
        runner.run(byInstance.values().stream().flatMap(WinnerTest::runsInTurns).toList(), this);
        firstFailure(plan.test()).ifPresent(reason -> {
            throw CandidateRuns.failureOfOwnSettings(plan, reason);
        });
        return firstFailure(cells)
                .<TestOutcome>map(TestOutcome.WinnerFailed::new)
                .orElseGet(() -> measured(console));
    }

    /** Taking turns, timed runs of both meet the same changes in the machine's pace. */
    private static Stream<StepwiseRunner.Wanted> runsInTurns(TestOutcome.OnInstance instance) {
        return runsOf(instance.own().cell())
                .flatMap(own -> Stream.of(
                        own, new StepwiseRunner.Wanted(instance.winner().cell(), own.run())));
    }

    private static Stream<StepwiseRunner.Wanted> runsOf(ExperimentCell cell) {
        return IntStream.rangeClosed(1, cell.runs()).mapToObj(run -> new StepwiseRunner.Wanted(cell, run));
    }

    private Optional<String> firstFailure(List<ExperimentCell> cells) {
        return cells.stream()
                .flatMap(WinnerTest::runsOf)
                .filter(failures::containsKey)
                .findFirst()
                .map(failures::get);
    }

    private TestOutcome measured(RecordingConsole console) {
        List<TestOutcome.OnInstance> instances = List.copyOf(byInstance.values());
        RunWarnings.warnOf(
                instances.stream()
                        .flatMap(instance -> Stream.of(instance.own(), instance.winner()))
                        .toList(),
                console);
        TestOutcome.Measured measured = new TestOutcome.Measured(instances);
        if (measured.meanGain() > 0) {
            extraWork(measured)
                    .ifPresent(work -> console.note(
                            "The winner " + work + " the spec's own settings, so it may gain by more work alone."
                                    + " Give the spec a 'budget', and tune no setting that says how long a run is."));
        }
        return measured;
    }

    /** Times differ from build to build, so the note has no figure for them. */
    private static Optional<String> extraWork(TestOutcome.Measured measured) {
        OptionalDouble evaluations = measured.evaluationsOfWinner();
        if (evaluations.orElse(0) >= MUCH_MORE_WORK) {
            return Optional.of("made " + Numbers.fixed(evaluations.getAsDouble(), 1) + " times as many evaluations as");
        }
        return measured.timeOfWinner().orElse(0) >= MUCH_MORE_WORK
                ? Optional.of("took much more time than")
                : Optional.empty();
    }

    @Override
    public void finished(StepwiseRunner.Wanted run, RunRecord record, StepwiseRunner.Source source) {
        TestOutcome.OnInstance instance = instanceOf(run);
        CellRuns runs = run.cell().equals(instance.own().cell()) ? instance.own() : instance.winner();
        runs.add(run.run(), record);
        progress.countTestRun(instance.own().cell(), source != StepwiseRunner.Source.MADE);
    }

    @Override
    public void failed(StepwiseRunner.Wanted run, String reason) {
        failures.put(run, reason);
        progress.countTestRun(instanceOf(run).own().cell(), false);
    }

    private TestOutcome.OnInstance instanceOf(StepwiseRunner.Wanted run) {
        return requireNonNull(byInstance.get(run.cell().benchmark().name()));
    }
}
