package org.jssp.plugin.internal.study.gate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jssp.plugin.internal.spec.Experiment;
import org.jssp.plugin.internal.spec.cell.CellId;
import org.jssp.plugin.internal.spec.cell.ExperimentCell;
import org.jssp.plugin.internal.spec.rule.BaselineRule;
import org.jssp.plugin.internal.statistics.PermutationTest;
import org.jssp.plugin.internal.study.baseline.Baseline;
import org.jssp.plugin.internal.study.baseline.BaselineCommands;
import org.jssp.plugin.internal.support.Groups;
import org.jssp.plugin.internal.support.Phrases;
import org.jssp.plugin.internal.support.ProblemCollector;
import org.jssp.plugin.internal.support.RecordingConsole;
import org.jssp.plugin.internal.support.SourcePosition;

/** Finds, before any run, why a baseline cannot judge a build: it has none of the cells, or too few runs. */
public final class BaselinePrecheck {
    /** How many runs of a cell the baseline has, and whether their values vary. */
    private record Runs(ExperimentCell cell, int recorded, boolean varies) {}

    private final Baseline baseline;
    private final Experiment experiment;
    private final BaselineRule rule;
    private final List<ExperimentCell> gated;

    /** The cells of each algorithm that is sure to be tested, as its recorded makespans, or its evaluations, vary. */
    private final List<List<Runs>> tested = new ArrayList<>();

    private final SignificanceShares shares;

    public BaselinePrecheck(Baseline baseline, Experiment experiment) {
        this.baseline = baseline;
        this.experiment = experiment;
        rule = requireNonNull(experiment.baseline());
        gated = experiment.cells().stream().filter(rule::gates).toList();
        Groups.inOrder(gated, ExperimentCell::label).values().forEach(this::addTestsOf);
        Stream<Integer> counts = tested.stream()
                .map(cells -> (int) cells.stream().filter(Runs::varies).count());
        shares = SignificanceShares.of(rule, counts.toList());
    }

    private void addTestsOf(List<ExperimentCell> cellsOfAlgorithm) {
        List<Runs> makespans = new ArrayList<>();
        List<Runs> evaluations = new ArrayList<>();
        for (ExperimentCell cell : cellsOfAlgorithm) {
            baseline.entryFor(cell).ifPresent(entry -> {
                int runs = entry.makespans().size();
                makespans.add(new Runs(cell, runs, entry.sampleWithSecondRun().varies()));
                if (rule.evaluations().isPresent()) {
                    entry.evaluationSample()
                            .ifPresent(counts -> evaluations.add(new Runs(cell, runs, counts.varies())));
                }
            });
        }
        Stream.of(makespans, evaluations)
                .filter(cells -> cells.stream().anyMatch(Runs::varies))
                .forEach(tested::add);
    }

    /** Adds the errors to the problems, and the warnings to the log. */
    public void check(BaselineCommands commands, ProblemCollector problems, RecordingConsole log) {
        SourcePosition file = SourcePosition.of(experiment.baselineFile().toString());
        if (gated.stream().noneMatch(baseline::has)) {
            for (ExperimentCell cell : gated) {
                String fault = cell.id() + " " + baseline.whyMissing(cell);
                problems.error(file, fault + ". To record it, run: " + commands.addCells());
            }
        }
        for (String refusal : refusals()) {
            problems.error(file, refusal + ", then record the baseline again: " + commands.record());
        }
        if (tooFewRuns(runs -> runs.cell().runs()).isEmpty()) {
            tooFewRuns(Runs::recorded)
                    .ifPresent(runs -> log.warn("The baseline is too small to judge by, in " + namesOf(runs)
                            + ": it hardly shows how much runs vary. Record it again."));
        }
        List<CellId> dropped = baseline.droppedFrom(experiment).stream()
                .filter(id -> rule.gatesLabel(id.algorithm()))
                .toList();
        if (!dropped.isEmpty()) {
            boolean isOne = dropped.size() == 1;
            String warning = Phrases.firstFew(dropped) + (isOne ? " is" : " are")
                    + " in the baseline, but no longer in the spec. To drop " + (isOne ? "it" : "them")
                    + " and leave the other cells as they are, run";
            log.warn(warning, commands.dropCells(), "mvn jssp:baseline -Djssp.prune");
        }
    }

    /** Returns why the gate cannot judge by this baseline, each with its remedy. */
    public List<String> refusals() {
        List<String> refusals = new ArrayList<>();
        tooFewRuns(runs -> runs.cell().runs())
                .ifPresent(runs -> refusals.add("too few runs to ever reach significance, in " + namesOf(runs)
                        + ". Raise 'runs' to at least " + shares.fewestRuns(runs.size()) + ", or add instances"));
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

    /** Returns the cells of the algorithm that is furthest from having enough runs in a build, unless all have. */
    private Optional<List<Runs>> tooFewRuns(ToIntFunction<Runs> runsInBuild) {
        ToDoubleFunction<List<Runs>> lowestP = cells -> cells.stream()
                .mapToDouble(runs -> PermutationTest.lowestP(runsInBuild.applyAsInt(runs), runs.recorded()))
                .reduce(1, (a, b) -> a * b);
        return tested.stream()
                .max(Comparator.comparingDouble(lowestP))
                .filter(cells -> !shares.canJudge(lowestP.applyAsDouble(cells)));
    }

    private static String namesOf(List<Runs> cells) {
        return Phrases.firstFew(cells.stream().map(runs -> runs.cell().id()).toList());
    }
}
