package org.jssp.bench;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jssp.solver.Algorithm;
import org.jssp.solver.Instance;
import org.jssp.solver.internal.algorithm.ga.evolution.HamiltonSharing;
import org.jssp.solver.internal.algorithm.tabu.TabuSearch;
import org.jssp.solver.internal.io.InstanceFiles;
import org.jssp.solver.internal.io.catalogue.Catalogue;
import org.jssp.solver.internal.io.text.ReadOptions;
import org.jssp.solver.internal.run.Limits;
import org.jssp.solver.internal.run.RecordingContext;

/**
 * The evaluations a second of our algorithms, beside the first release's and Jenetics'. The argument is a folder that holds JSPLib. All
 * take short turns in one JVM, so that a change in the machine's own pace hits them alike.
 */
public final class Pace {
    private static final int TURNS = 9;
    private static final long MOST_EVALUATIONS = 200_000;

    private Pace() {}

    public static void main(String[] arguments) {
        if (arguments.length != 1) {
            throw new IllegalArgumentException("Give a folder that holds JSPLib");
        }
        for (String name : List.of("ft10", "la31", "ta41")) {
            Path file =
                    Path.of(arguments[0], Catalogue.byName(name).orElseThrow().path());
            Instance shop = InstanceFiles.read(file, ReadOptions.NONE).get(0).instance();
            Supplier<Algorithm> hamilton = () -> GaBenchmark.hamilton(300, 300, new HamiltonSharing());
            compare(name + ": hamilton beside the release", shop, hamilton, new FirstRelease("hamilton"));
            // These are the rates at which Jenetics evaluated the most schedules a second.
            compare(name + ": hamilton beside Jenetics", shop, hamilton, new JeneticsGa(300, 300, 0.05, 0.2, 1));
        }
        Instance ta41 = Catalogue.builtIn(Catalogue.byName("ta41").orElseThrow())
                .orElseThrow()
                .instance();
        compare("ta41: tabu beside the release", ta41, () -> new TabuSearch(null), new FirstRelease("tabu"));
    }

    private static void compare(String title, Instance shop, Supplier<Algorithm> ours, Algorithm peer) {
        double[] paces = new double[TURNS];
        double[] ratios = new double[TURNS];
        for (int turn = 0; turn < TURNS; turn++) {
            paces[turn] = paceOf(ours.get(), shop, turn);
            ratios[turn] = paces[turn] / paceOf(peer, shop, turn);
        }
        System.out.printf(
                Locale.ROOT, "%s: %,.0f a second, %.2f times the pace%n", title, median(paces), median(ratios));
    }

    private static double paceOf(Algorithm algorithm, Instance shop, long seed) {
        RecordingContext context = new RecordingContext(shop, seed, Limits.NONE.withEvaluations(MOST_EVALUATIONS));
        long start = System.nanoTime();
        algorithm.solve(shop, context);
        return context.evaluations() * 1e9 / (System.nanoTime() - start);
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }
}
