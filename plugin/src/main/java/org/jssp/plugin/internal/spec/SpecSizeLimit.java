package org.jssp.plugin.internal.spec;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jssp.plugin.internal.spec.algorithm.AlgorithmDeclaration;
import org.jssp.plugin.internal.support.Numbers;
import org.jssp.plugin.internal.support.ProblemCollector;
import org.jssp.plugin.internal.support.SourcePosition;

/** Adds up a spec's runs before its grids are made, so that one that is too large is refused at once. */
final class SpecSizeLimit {
    static final int MOST_RUNS = 1_000_000;

    /** Rough sizes in the heap, of the plan alone. */
    private static final long BYTES_OF_A_VARIANT = 2000;

    private static final long BYTES_OF_A_CELL = 1000;

    private final AlgorithmsSection algorithms;
    private final ProblemCollector problems;
    private final Set<AlgorithmDeclaration> counted = new HashSet<>();
    private long variants;
    private long cells;
    private long runs;

    SpecSizeLimit(AlgorithmsSection algorithms, ProblemCollector problems) {
        this.algorithms = algorithms;
        this.problems = problems;
    }

    /** Returns false after it has recorded the error. */
    boolean allows(List<Benchmark> benchmarks, int defaultRuns, SourcePosition spec) {
        for (Benchmark benchmark : benchmarks) {
            if (!add(benchmark, benchmark.entry().runs().orElse(defaultRuns))) {
                return false;
            }
        }
        return fitsTheHeap(spec);
    }

    private boolean add(Benchmark benchmark, int runsOfACell) {
        for (AlgorithmDeclaration declaration : algorithms.declarations(benchmark)) {
            long points = algorithms.count(declaration);
            variants += counted.add(declaration) ? points : 0;
            cells += points * benchmark.instances().size();
            runs += points * benchmark.instances().size() * runsOfACell;
        }
        if (runs > MOST_RUNS) {
            problems.error(
                    benchmark.position(),
                    "with " + benchmark.description() + " the spec has " + Numbers.count(runs, "run")
                            + ", past the limit of 1,000,000. Lower 'runs', shorten the grids, or split the spec");
        }
        return runs <= MOST_RUNS;
    }

    private boolean fitsTheHeap(SourcePosition spec) {
        for (AlgorithmDeclaration declaration : algorithms.declarations()) {
            variants += counted.add(declaration) ? algorithms.count(declaration) : 0;
        }
        long needed = variants * BYTES_OF_A_VARIANT + cells * BYTES_OF_A_CELL;
        long heap = Runtime.getRuntime().maxMemory();
        boolean fits = needed <= heap / 4 * 3;
        if (!fits) {
            problems.error(
                    spec,
                    "the grids have " + Numbers.count(variants, "point") + " and make " + Numbers.count(cells, "cell")
                            + ". That needs about " + (needed >> 20) + " MB, past the limit that the heap of "
                            + (heap >> 20)
                            + " MB sets. Shorten the grids, split the spec, or raise -Xmx");
        }
        return fits;
    }
}
