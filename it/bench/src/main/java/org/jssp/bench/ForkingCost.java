package org.jssp.bench;

import java.io.IOException;
import java.util.Locale;

/** What worker JVMs add to a Maven build and to each of its runs. Builds with and without them take turns. */
public final class ForkingCost {
    private static final int ROUNDS = 7;
    private static final int FEW_RUNS = 10;
    private static final int MANY_RUNS = 10_000;

    /** The median times of a build, in seconds. */
    private record Times(double forked, double unforked) {
        double added() {
            return forked - unforked;
        }
    }

    private ForkingCost() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        for (int threads = 1; threads <= 2; threads++) {
            Times few = time(FEW_RUNS, threads);
            Times many = time(MANY_RUNS, threads);
            double millisOfARun = 1000 * threads * (many.added() - few.added()) / (MANY_RUNS - FEW_RUNS);
            System.out.printf(
                    Locale.ROOT,
                    "Threads: %d. Forking adds %.2f s to a build, and %.2f ms to a run%n",
                    threads,
                    few.added(),
                    millisOfARun);
        }
    }

    private static Times time(int runs, int threads) throws IOException, InterruptedException {
        String spec =
                "runs: " + runs + "\nalgorithms: {a: {type: " + JobByJob.class.getName() + "}}\nbenchmarks: [ft10]\n";
        double[] forked = new double[ROUNDS];
        double[] unforked = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            forked[round] = MavenBuilds.seconds(spec, threads, true);
            unforked[round] = MavenBuilds.seconds(spec, threads, false);
        }
        Times times = new Times(MavenBuilds.median(forked), MavenBuilds.median(unforked));
        System.out.printf(
                Locale.ROOT,
                "%,d runs: %.2f s forked, %.2f s not, a ratio of %.2f%n",
                runs,
                times.forked(),
                times.unforked(),
                times.forked() / times.unforked());
        return times;
    }
}
