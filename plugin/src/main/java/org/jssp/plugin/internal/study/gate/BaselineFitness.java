package org.jssp.plugin.internal.study.gate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jssp.plugin.internal.spec.Experiment;
import org.jssp.plugin.internal.spec.cell.CellId;
import org.jssp.plugin.internal.spec.cell.ExperimentCell;
import org.jssp.plugin.internal.spec.rule.BaselineRule;
import org.jssp.plugin.internal.statistics.PermutationTest;
import org.jssp.plugin.internal.statistics.Sample;
import org.jssp.plugin.internal.study.baseline.Baseline;
import org.jssp.plugin.internal.study.baseline.BaselineCommands;
import org.jssp.plugin.internal.support.Groups;
import org.jssp.plugin.internal.support.Phrases;
import org.jssp.plugin.internal.support.ProblemCollector;
import org.jssp.plugin.internal.support.RecordingConsole;
import org.jssp.plugin.internal.support.SourcePosition;

/** What shows before any run: that no cell can be judged by a baseline, or that some test could never fail. */
public final class BaselineFitness {
    /** The recorded runs of a cell, and how many this build makes. */
    private record Runs(ExperimentCell cell, Sample recorded, boolean varies) {}

    private final Baseline baseline;
    private final Experiment experiment;
    private final BaselineRule rule;
    private final List<ExperimentCell> gated;

    /** The cells of each algorithm whose recorded makespans vary, and the same for evaluations. They are sure to be tested. */
    private final List<List<Runs>> tested = new ArrayList<>();

    private final TestDesign design;

    public BaselineFitness(Baseline baseline, Experiment experiment) {
        this.baseline = baseline;
        this.experiment = experiment;
        rule = requireNonNull(experiment.baseline());
        gated = experiment.cells().stream().filter(rule::gates).toList();
        for (List<ExperimentCell> cells :
                Groups.inOrder(gated, ExperimentCell::label).values()) {
            List<Runs> makespans = new ArrayList<>();
            List<Runs> evaluations = new ArrayList<>();
            for (ExperimentCell cell : cells) {
                baseline.entryFor(cell).ifPresent(entry -> {
                    makespans.add(new Runs(
                            cell, entry.sample(), entry.sampleWithSecondRun().varies()));
                    rule.evaluations()
                            .flatMap(unused -> entry.evaluationSample())
                            .ifPresent(counts -> evaluations.add(new Runs(cell, counts, counts.varies())));
                });
            }
            Stream.of(makespans, evaluations)
                    .filter(runs -> runs.stream().anyMatch(Runs::varies))
                    .forEach(tested::add);
        }
        design = TestDesign.of(
                rule,
                tested.stream()
                        .map(runs -> (int) runs.stream().filter(Runs::varies).count())
                        .toList());
    }

    /** Records the errors, and gives the warnings to the log. */
    public void check(BaselineCommands commands, ProblemCollector problems, RecordingConsole log) {
        SourcePosition file = SourcePosition.of(experiment.baselineFile().toString());
        if (gated.stream().noneMatch(baseline::has)) {
            for (ExperimentCell cell : gated) {
                problems.error(
                        file,
                        cell.id() + " " + baseline.whyMissing(cell) + ". To record it, run: " + commands.addCells());
            }
        }
        refusals()
                .forEach(refusal ->
                        problems.error(file, refusal + ", then record the baseline again: " + commands.record()));
        if (tooFewRuns(this::lowestP).isEmpty()) {
            tooFewRuns(BaselineFitness::lowestPOfItsOwnSize)
                    .ifPresent(runs -> log.warn("The baseline is too small to judge by, in " + namesOf(runs)
                            + ": it hardly shows how much runs vary. Record it again."));
        }
        List<CellId> dropped = baseline.droppedFrom(experiment).stream()
                .filter(id -> rule.gatesLabel(id.algorithm()))
                .toList();
        if (!dropped.isEmpty()) {
            boolean isOne = dropped.size() == 1;
            log.warn(
                    Phrases.firstFew(dropped) + (isOne ? " is" : " are")
                            + " in the baseline, but no longer in the spec. To drop " + (isOne ? "it" : "them")
                            + " and leave the other cells as they are, run",
                    commands.dropCells(),
                    "mvn jssp:baseline -Djssp.prune");
        }
    }

    /** Returns why the gate cannot judge by this baseline, each with its remedy. */
    public List<String> refusals() {
        List<String> refusals = new ArrayList<>();
        tooFewRuns(this::lowestP)
                .ifPresent(runs -> refusals.add("too few runs to ever reach significance, in " + namesOf(runs)
                        + ". Raise 'runs' to at least " + design.fewestRuns(runs.size()) + ", or add instances"));
        List<CellId> uncounted = gated.stream()
                .filter(cell -> baseline.entryFor(cell)
                        .filter(entry -> entry.evaluations() == null)
                        .isPresent())
                .map(ExperimentCell::id)
                .toList();
        if (rule.evaluations().isPresent() && !uncounted.isEmpty()) {
            refusals.add("the baseline has no evaluations of " + Phrases.firstFew(uncounted)
                    + ". Let the algorithm report them, or remove 'evaluations'");
        }
        return refusals;
    }

    private double lowestP(Runs runs) {
        return PermutationTest.lowestP(runs.cell().runs(), runs.recorded().size());
    }

    private static double lowestPOfItsOwnSize(Runs runs) {
        return PermutationTest.lowestP(runs.recorded().size(), runs.recorded().size());
    }

    /** Returns the cells of the algorithm that is furthest from having enough runs, unless all have. */
    private Optional<List<Runs>> tooFewRuns(ToDoubleFunction<Runs> lowestP) {
        ToDoubleFunction<List<Runs>> together =
                cells -> cells.stream().mapToDouble(lowestP).reduce(1, (a, b) -> a * b);
        return tested.stream()
                .max(Comparator.comparingDouble(together))
                .filter(cells -> !design.canJudge(together.applyAsDouble(cells)));
    }

    private static String namesOf(List<Runs> cells) {
        return Phrases.firstFew(cells.stream().map(runs -> runs.cell().id()).toList());
    }
}
