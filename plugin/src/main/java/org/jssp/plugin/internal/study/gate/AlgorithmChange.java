package org.jssp.plugin.internal.study.gate;

import java.util.List;
import org.jssp.plugin.internal.statistics.Stratum;
import org.jssp.plugin.internal.support.Groups;

/**
 * The changes of one algorithm's makespans, or of its evaluations, on all its instances.
 *
 * @param ignoresSeed whether no value depends on the seed, in the baseline or now
 */
record AlgorithmChange(List<CellChange> cells, boolean ignoresSeed) {
    /** Sorts cells by their algorithm and their measure. */
    static List<List<CellChange>> groupsOf(List<CellChange> cells) {
        return List.copyOf(Groups.inOrder(cells, cell -> List.of(cell.id().algorithm(), cell.measure()))
                .values());
    }

    static AlgorithmChange of(List<CellChange> cells, SeedCheck seedCheck) {
        if (cells.stream().anyMatch(CellChange::showsChance)) {
            return new AlgorithmChange(cells, false);
        }
        List<SeedCheck.Changed> changed = cells.stream()
                .filter(CellChange::hasDifferences)
                .map(cell -> new SeedCheck.Changed(cell.id(), cell.now(), cell.percent()))
                .toList();
        return new AlgorithmChange(
                cells, seedCheck.ignoresSeed(changed, cells.get(0).measure()));
    }

    Measure measure() {
        return cells.get(0).measure();
    }

    boolean hasSeveralInstances() {
        return cells.size() > 1;
    }

    boolean hasDifferences() {
        return cells.stream().anyMatch(CellChange::hasDifferences);
    }

    /** Returns the cells that a test could tell from the baseline's. */
    List<CellChange> cellsWithDifferences() {
        return cells.stream().filter(CellChange::hasDifferences).toList();
    }

    boolean hasGains() {
        return cells.stream().anyMatch(cell -> cell.percent().signum() < 0);
    }

    List<Stratum> strata() {
        return cells.stream().map(cell -> cell.stratum(ignoresSeed)).toList();
    }

    /** Returns the lowest p that a test across its instances can give. */
    double lowestP() {
        return cells.stream()
                .mapToDouble(cell -> ignoresSeed ? 0.5 : cell.lowestP())
                .reduce(1, (a, b) -> a * b);
    }
}
