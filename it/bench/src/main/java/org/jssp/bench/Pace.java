package org.jssp.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.jssp.solver.Algorithm;
import org.jssp.solver.Instance;
import org.jssp.solver.Instances;
import org.jssp.solver.internal.algorithm.BuiltIns;
import org.jssp.solver.internal.io.catalogue.Catalogue;
import org.jssp.solver.internal.run.Limits;
import org.jssp.solver.internal.run.RecordingContext;

/**
 * The evaluations a second of our algorithms, beside Jenetics' and, once {@code build-peer} has run, beside another
 * commit's. The argument is a folder that holds JSPLib. All take short turns in one JVM, so that a change in the
 * machine's own pace hits them alike.
 */
public final class Pace {
    private static final int TURNS = 9;

    private record Case(String algorithm, String instance, long evaluations) {}

    /** Between them they take each method of the searches: walks, populations and annealing. */
    private static final List<Case> BESIDE_A_PEER = List.of(
            new Case("hamilton", "ft10", 100_000),
            new Case("hamilton", "ta41", 30_000),
            new Case("hamilton", "mk10", 50_000),
            new Case("sga", "ft10", 100_000),
            new Case("tabu", "ta41", 200_000),
            new Case("tabu", "dmu76", 100_000),
            new Case("tabu", "mk10", 100_000),
            new Case("memetic", "ta21", 200_000),
            new Case("memetic", "mk10", 100_000),
            new Case("memetic", "tai_100_100_1", 20_000),
            new Case("memetic", "behnke56", 20_000));

    private Pace() {}

    public static void main(String[] arguments) {
        if (arguments.length != 1) {
            throw new IllegalArgumentException("Give a folder that holds JSPLib");
        }
        Path jsplib = Path.of(arguments[0]);
        for (String name : List.of("ft10", "la31", "ta41")) {
            // These are the rates at which Jenetics evaluated the most schedules a second.
            Supplier<Algorithm> jenetics = () -> new JeneticsGa(300, 300, 0.05, 0.2, 1);
            compare(new Case("hamilton", name, 100_000), jsplib, "Jenetics", jenetics);
        }
        if (Files.exists(Peer.JAR)) {
            BESIDE_A_PEER.forEach(each -> compare(each, jsplib, "the peer", new Peer(each.algorithm())::make));
        }
    }

    /** The first turn only warms the JVM up. */
    private static void compare(Case each, Path jsplib, String peerName, Supplier<Algorithm> peer) {
        Instance shop = Instances.read(
                jsplib.resolve(Catalogue.byName(each.instance()).orElseThrow().path()));
        double[] paces = new double[TURNS];
        double[] ratios = new double[TURNS];
        for (int turn = -1; turn < TURNS; turn++) {
            Algorithm ours = BuiltIns.make(Algorithm.class, each.algorithm(), Map.of());
            double pace = paceOf(ours, shop, each.evaluations(), turn);
            double ratio = pace / paceOf(peer.get(), shop, each.evaluations(), turn);
            paces[Math.max(0, turn)] = pace;
            ratios[Math.max(0, turn)] = ratio;
        }
        System.out.printf(
                Locale.ROOT,
                "%s on %s: %,.0f a second, %.3f times the pace of %s%n",
                each.algorithm(),
                each.instance(),
                median(paces),
                median(ratios),
                peerName);
    }

    private static double paceOf(Algorithm algorithm, Instance shop, long evaluations, long seed) {
        RecordingContext context = new RecordingContext(shop, seed, Limits.NONE.withEvaluations(evaluations));
        long start = System.nanoTime();
        algorithm.solve(shop, context);
        return context.evaluations() * 1e9 / (System.nanoTime() - start);
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }
}
