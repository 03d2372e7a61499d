package org.jssp.plugin.internal.spec;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jssp.plugin.internal.spec.algorithm.AlgorithmDeclaration;
import org.jssp.plugin.internal.support.Numbers;
import org.jssp.plugin.internal.support.ProblemCollector;
import org.jssp.plugin.internal.support.SourcePosition;

/** Adds up a spec's runs before its grids are made, so that a spec that is too large is refused at once. */
record SpecSizeLimit(AlgorithmsSection algorithms, ProblemCollector problems) {
    static final int MOST_RUNS = 1_000_000;

    /** Rough sizes in the heap, of the plan alone. */
    private static final long BYTES_OF_A_VARIANT = 2000;

    private static final long BYTES_OF_A_CELL = 1000;

    /** Returns false after it has recorded the error. */
    boolean allows(List<Benchmark> benchmarks, int defaultRuns, SourcePosition spec) {
        Set<AlgorithmDeclaration> grids = new LinkedHashSet<>(algorithms.declarations());
        long cells = 0;
        long runs = 0;
        for (Benchmark benchmark : benchmarks) {
            List<AlgorithmDeclaration> declarations = algorithms.declarations(benchmark);
            grids.addAll(declarations);
            long itsCells = points(declarations) * benchmark.instances().size();
            cells += itsCells;
            runs += itsCells * benchmark.keys().runs().orElse(defaultRuns);
            if (runs > MOST_RUNS) {
                String size = "with " + benchmark.description() + " the spec has " + Numbers.count(runs, "run");
                String fix = ". Lower 'runs', shorten the grids, or split the spec";
                problems.error(benchmark.position(), size + ", past the limit of 1,000,000" + fix);
                return false;
            }
        }
        return fitsTheHeap(points(grids), cells, spec);
    }

    private long points(Collection<AlgorithmDeclaration> grids) {
        return grids.stream().mapToLong(algorithms::count).sum();
    }

    private boolean fitsTheHeap(long points, long cells, SourcePosition spec) {
        long needed = points * BYTES_OF_A_VARIANT + cells * BYTES_OF_A_CELL;
        long heap = Runtime.getRuntime().maxMemory();
        boolean fits = needed <= heap / 4 * 3;
        if (!fits) {
            String size =
                    "the grids have " + Numbers.count(points, "point") + " and make " + Numbers.count(cells, "cell");
            String need = ". That needs about " + (needed >> 20) + " MB, past the limit that the heap of "
                    + (heap >> 20) + " MB sets";
            problems.error(spec, size + need + ". Shorten the grids, split the spec, or raise -Xmx");
        }
        return fits;
    }
}
