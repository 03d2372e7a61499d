package org.jssp.plugin.internal.study.gate;

import java.util.List;
import org.jssp.plugin.internal.support.Groups;

/**
 * The changes of one algorithm's makespans, or of its evaluations, on all its instances.
 *
 * @param ignoresSeed whether no value depends on the seed, in the baseline or now
 */
record AlgorithmChange(List<CellChange> cells, boolean ignoresSeed) {
    /** Groups cells by algorithm and measure. Whether the seed matters is judged from the runs at hand. */
    static List<AlgorithmChange> allOf(List<CellChange> cells) {
        return Groups.inOrder(cells, cell -> List.of(cell.id().algorithm(), cell.measure())).values().stream()
                .map(own -> new AlgorithmChange(own, own.stream().noneMatch(CellChange::dependsOnSeed)))
                .toList();
    }

    /** Groups cells likewise, and makes extra runs of each algorithm that seems to ignore the seed. */
    static List<AlgorithmChange> allOf(List<CellChange> cells, ExtraRuns extraRuns) {
        return allOf(cells).stream()
                .map(algorithm -> algorithm.ignoresSeed ? algorithm.confirmedBy(extraRuns) : algorithm)
                .toList();
    }

    private AlgorithmChange confirmedBy(ExtraRuns extraRuns) {
        List<SeedDependence.Changed> changed = cellsWithDifferences().stream()
                .map(cell -> new SeedDependence.Changed(cell.id(), cell.now(), cell.percent()))
                .toList();
        return new AlgorithmChange(cells, SeedDependence.ignoresSeed(changed, measure(), extraRuns));
    }

    Measure measure() {
        return cells.get(0).measure();
    }

    boolean hasSeveralInstances() {
        return cells.size() > 1;
    }

    /** Returns the cells that a test could tell from the baseline's. */
    List<CellChange> cellsWithDifferences() {
        return cells.stream().filter(CellChange::hasDifferences).toList();
    }

    boolean hasGains() {
        return cells.stream().anyMatch(cell -> cell.percent().signum() < 0);
    }

    /** Returns the lowest p that a test across its instances can give. */
    double lowestP() {
        return cells.stream()
                .mapToDouble(cell -> ignoresSeed ? 0.5 : cell.lowestP())
                .reduce(1, (a, b) -> a * b);
    }
}
