package org.jssp.plugin.internal.study.tuning;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jssp.plugin.internal.run.RunWarnings;
import org.jssp.plugin.internal.run.store.StepwiseRunner;
import org.jssp.plugin.internal.spec.TuningPlan;
import org.jssp.plugin.internal.spec.algorithm.AlgorithmVariant;
import org.jssp.plugin.internal.spec.cell.ExperimentCell;
import org.jssp.plugin.internal.statistics.racing.Candidate;
import org.jssp.plugin.internal.statistics.racing.IteratedRace;
import org.jssp.plugin.internal.statistics.racing.Point;
import org.jssp.plugin.internal.statistics.racing.RacingResult;
import org.jssp.plugin.internal.support.JsspException;
import org.jssp.plugin.internal.support.Numbers;
import org.jssp.plugin.internal.support.ProblemCollector;
import org.jssp.plugin.internal.support.RecordingConsole;

/**
 * Tunes the algorithm of one spec.
 *
 * @param check records why a cell's runs cannot be made here
 */
public record Tuner(
        TuningPlan plan,
        StepwiseRunner runner,
        BiConsumer<ExperimentCell, ProblemCollector> check,
        RecordingConsole log) {
    public TuningResults run() {
        try (TuningProgress progress = new TuningProgress(plan, log)) {
            RacingResult racing = race(progress);
            Candidate winner = racing.winner();
            TestOutcome test = plan.test().isEmpty() || winner.hasOwnSettings()
                    ? new TestOutcome.NotRun()
                    : new WinnerTest(this, progress).run(winner);
            progress.summarise();
            if (test instanceof TestOutcome.WinnerFailed failed) {
                log.warn("In the test, the winner " + failed.reason());
            }
            return new TuningResults(plan, racing, variantOf(winner), test);
        }
    }

    private RacingResult race(TuningProgress progress) {
        ExperimentCell own = plan.training().get(0);
        Point nearest = plan.algorithm().space().nearestTo(own.parameters());
        boolean isInSpace = plan.algorithm().cellsAt(nearest, List.of(own), new ProblemCollector()).stream()
                .anyMatch(cell -> cell.parameters().equals(own.parameters()));
        CandidateRuns runs = new CandidateRuns(this, progress);
        long seed = plan.experiment().seed();
        IteratedRace races = new IteratedRace(plan.dimensions(), plan.training().size(), plan.runs(), seed, runs);
        RacingResult racing = races.run(nearest, isInSpace, progress::endRace);
        progress.skipRaceRuns(plan.runs() - racing.trials().size());
        RunWarnings.warnOfCrowding(runs.crowdedRuns(), log);
        tellOfDropOuts(racing);
        return racing;
    }

    private void tellOfDropOuts(RacingResult racing) {
        List<Candidate> dropOuts = racing.dropOuts();
        if (dropOuts.isEmpty()) {
            return;
        }
        String first = "The first, " + new CandidateValues(plan, dropOuts.get(0)).describe() + ", "
                + dropOuts.get(0).fault().orElseThrow();
        if (dropOuts.size() == racing.candidates().size() - 1) {
            throw new JsspException("Every candidate has dropped out, but for the spec's own settings. " + first
                    + "\nMend that, or narrow the space.");
        }
        log.note(Numbers.count(dropOuts.size(), "candidate") + " dropped out. "
                + first.lines().findFirst().orElseThrow());
    }

    /** Returns a candidate's cells on the instances of the given ones, and records why any cannot run. */
    List<ExperimentCell> cellsOf(Candidate candidate, List<ExperimentCell> own, ProblemCollector problems) {
        List<ExperimentCell> cells = plan.algorithm().cellsAt(candidate.point(), own, problems);
        cells.forEach(cell -> check.accept(cell, problems));
        return cells;
    }

    private AlgorithmVariant variantOf(Candidate winner) {
        ProblemCollector problems = new ProblemCollector();
        Optional<AlgorithmVariant> variant = winner.hasOwnSettings()
                ? plan.algorithm().binder().bind(plan.algorithm().declaration(), problems).stream()
                        .findFirst()
                : plan.algorithm().at(winner.point(), problems);
        problems.throwIfAny();
        return variant.orElseThrow();
    }
}
