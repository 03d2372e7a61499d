package org.jssp.plugin.internal.gate;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jssp.plugin.internal.spec.Cell;
import org.jssp.plugin.internal.spec.Experiment;
import org.jssp.plugin.internal.support.Words;
import org.jssp.plugin.internal.yaml.Place;
import org.jssp.plugin.internal.yaml.Problems;

/** The results that later builds must not fall behind. */
public final class Baseline {
    public static final Baseline EMPTY = new Baseline(List.of());

    private final Map<Cell.Id, BaselineEntry> entries = new LinkedHashMap<>();

    Baseline(List<BaselineEntry> cells) {
        cells.forEach(entry -> entries.put(entry.id(), entry));
    }

    List<BaselineEntry> entries() {
        return List.copyOf(entries.values());
    }

    /** Returns the entry that a cell can be held against: one of its name, made on the same numbers. */
    Optional<BaselineEntry> entryFor(Cell cell) {
        return Optional.ofNullable(entries.get(cell.id()))
                .filter(entry -> entry.digest().equals(cell.benchmark().digest()));
    }

    public boolean has(Cell cell) {
        return entryFor(cell).isPresent();
    }

    /** Says why a cell has no entry. */
    String whyMissing(Cell cell) {
        return entries.containsKey(cell.id())
                ? "cannot be compared, as the instance " + cell.benchmark().name() + " has changed since the baseline"
                : "is missing from the baseline";
    }

    /** Returns the cells that the spec no longer has. */
    public List<Cell.Id> droppedFrom(Experiment experiment) {
        Set<Cell.Id> present = experiment.cells().stream().map(Cell::id).collect(Collectors.toSet());
        return entries.keySet().stream().filter(id -> !present.contains(id)).toList();
    }

    /**
     * Records what shows before any run: that no cell can be judged, or that some test could never fail.
     *
     * @param addCells the command that adds the missing cells
     */
    public void check(Experiment experiment, String addCells, Problems problems) {
        Place file = new Place(experiment.baselineFile().toString(), 0, 0);
        if (experiment.cells().stream().noneMatch(this::has)) {
            experiment
                    .cells()
                    .forEach(cell -> problems.error(
                            file, cell.id() + " " + whyMissing(cell) + ". To record it, run: " + addCells));
        }
        tooFewRuns(experiment).ifPresent(message -> problems.error(file, message));
    }

    /** Cells whose recorded makespans vary are sure to be tested, so they give a least size for the family of tests. */
    public Optional<String> tooFewRuns(Experiment experiment) {
        List<Cell> tested = experiment.cells().stream()
                .filter(cell -> entryFor(cell).filter(BaselineEntry::varies).isPresent())
                .toList();
        Map<String, Long> cellsByLabel =
                tested.stream().collect(Collectors.groupingBy(Cell::label, Collectors.counting()));
        int tests = tested.size()
                + (int) cellsByLabel.values().stream()
                        .filter(cells -> cells > 1)
                        .count();
        BaselineGate gate = new BaselineGate(requireNonNull(experiment.baseline()));
        List<Cell.Id> hopeless = tested.stream()
                .filter(cell -> gate.hasTooFewRuns(
                        cell.runs(), entryFor(cell).orElseThrow().makespans().size(), tests))
                .map(Cell::id)
                .toList();
        if (hopeless.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of("too few runs to ever reach significance, in " + Words.some(hopeless)
                + ". Raise 'runs' to at least " + gate.fewestRuns(tests) + ", then record the baseline again");
    }
}
