package org.jssp.plugin.internal.gate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jssp.plugin.internal.spec.CellId;
import org.jssp.plugin.internal.spec.Experiment;
import org.jssp.plugin.internal.spec.ExperimentCell;
import org.jssp.plugin.internal.statistics.Sample;
import org.jssp.plugin.internal.support.Groups;
import org.jssp.plugin.internal.support.Phrases;
import org.jssp.plugin.internal.support.ProblemCollector;
import org.jssp.plugin.internal.support.SourcePosition;

/** The results that later builds must not fall behind. */
public final class Baseline {
    public static final Baseline EMPTY = new Baseline(List.of());

    private final Map<CellId, BaselineEntry> entries = new LinkedHashMap<>();

    Baseline(List<BaselineEntry> cells) {
        cells.forEach(entry -> entries.put(entry.id(), entry));
    }

    List<BaselineEntry> entries() {
        return List.copyOf(entries.values());
    }

    /** Returns the entry that a cell can be held against: one of its name, made on the same numbers. */
    Optional<BaselineEntry> entryFor(ExperimentCell cell) {
        return Optional.ofNullable(entries.get(cell.id()))
                .filter(entry -> entry.digest().equals(cell.benchmark().digest()))
                .filter(entry -> entry.scale().equals(cell.benchmark().scale()));
    }

    public boolean has(ExperimentCell cell) {
        return entryFor(cell).isPresent();
    }

    /** Says why a cell has no entry. */
    String whyMissing(ExperimentCell cell) {
        return entries.containsKey(cell.id())
                ? "cannot be compared, as the instance " + cell.benchmark().name() + " has changed since the baseline"
                : "is missing from the baseline";
    }

    /** Returns the cells that the spec no longer has. */
    public List<CellId> droppedFrom(Experiment experiment) {
        Set<CellId> present =
                experiment.cells().stream().map(ExperimentCell::id).collect(Collectors.toSet());
        return entries.keySet().stream().filter(id -> !present.contains(id)).toList();
    }

    /**
     * Records what shows before any run: that no cell can be judged, or that some test could never fail.
     * @param baselineCommand the command that records all cells
     * @param addCellsCommand the command that adds the missing cells
     */
    public void check(
            Experiment experiment, String baselineCommand, String addCellsCommand, ProblemCollector problems) {
        SourcePosition file = SourcePosition.of(experiment.baselineFile().toString());
        if (experiment.cells().stream().noneMatch(this::has)) {
            for (ExperimentCell cell : experiment.cells()) {
                problems.error(file, cell.id() + " " + whyMissing(cell) + ". To record it, run: " + addCellsCommand);
            }
        }
        tooFewRuns(experiment).ifPresent(message -> problems.error(file, message));
        List<CellId> uncounted = experiment.cells().stream()
                .filter(cell -> entryFor(cell)
                        .filter(entry -> entry.evaluations() == null)
                        .isPresent())
                .map(ExperimentCell::id)
                .toList();
        if (requireNonNull(experiment.baseline()).evaluations().isPresent() && !uncounted.isEmpty()) {
            problems.error(
                    file,
                    "the baseline has no evaluations of " + Phrases.firstFew(uncounted)
                            + ". If the algorithm reports them, record it again: " + baselineCommand);
        }
    }

    /** Cells whose recorded makespans vary are sure to be tested, so they give a least size for the family of tests. */
    public Optional<String> tooFewRuns(Experiment experiment) {
        List<ExperimentCell> tested = experiment.cells().stream()
                .filter(cell -> entryFor(cell).filter(BaselineEntry::varies).isPresent())
                .toList();
        boolean comparesEvaluations =
                requireNonNull(experiment.baseline()).evaluations().isPresent();
        List<ExperimentCell> withEvaluations = experiment.cells().stream()
                .filter(cell -> comparesEvaluations
                        && entryFor(cell)
                                .flatMap(BaselineEntry::evaluationSample)
                                .filter(Sample::varies)
                                .isPresent())
                .toList();
        int tests = testsOf(tested) + testsOf(withEvaluations);
        BaselineCheck gate = new BaselineCheck(requireNonNull(experiment.baseline()));
        List<CellId> hopeless = new ArrayList<>();
        for (ExperimentCell cell : Stream.concat(tested.stream(), withEvaluations.stream())
                .distinct()
                .toList()) {
            int recordedRuns = entryFor(cell).orElseThrow().makespans().size();
            if (gate.hasTooFewRuns(cell.runs(), recordedRuns, tests)) {
                hopeless.add(cell.id());
            }
        }
        if (hopeless.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of("too few runs to ever reach significance, in " + Phrases.firstFew(hopeless)
                + ". Raise 'runs' to at least " + gate.fewestRuns(tests) + ", then record the baseline again");
    }

    /** Each cell gets a test, and so does each algorithm that has several. */
    private static int testsOf(List<ExperimentCell> cells) {
        return cells.size()
                + (int) Groups.inOrder(cells, ExperimentCell::label).values().stream()
                        .filter(own -> own.size() > 1)
                        .count();
    }
}
