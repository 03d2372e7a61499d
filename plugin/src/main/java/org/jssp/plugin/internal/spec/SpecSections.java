package org.jssp.plugin.internal.spec;

import java.nio.file.Path;
import java.util.List;
import org.jssp.plugin.internal.spec.algorithm.AlgorithmVariant;
import org.jssp.plugin.internal.spec.algorithm.RunBudget;
import org.jssp.plugin.internal.spec.cell.ExperimentCell;

/**
 * The parts of a spec from which its cells are made.
 *
 * @param listed the items under {@code benchmarks}
 * @param module the folder that {@code schedules} are relative to
 */
record SpecSections(
        Spec keys,
        AlgorithmsSection algorithms,
        BenchmarksSection benchmarks,
        List<Benchmark> listed,
        RunBudget budget,
        Path module) {
    List<ExperimentCell> cells(Benchmark benchmark, List<AlgorithmVariant> variants) {
        return benchmarks.cells(benchmark, variants, keys, budget, module);
    }
}
