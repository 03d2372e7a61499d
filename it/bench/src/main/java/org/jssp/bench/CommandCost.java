package org.jssp.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.jssp.solver.Instance;
import org.jssp.solver.Schedule;
import org.jssp.solver.internal.io.catalogue.Catalogue;
import org.jssp.solver.internal.run.Limits;
import org.jssp.solver.internal.run.RecordingContext;

/**
 * What the plugin adds to each run of a command. A program that only prints a schedule is run by a build, and by a bare loop that starts
 * it and reads its output. A build of few runs is taken from one of many, so that what a build costs once drops out.
 */
public final class CommandCost {
    private static final int ROUNDS = 5;
    private static final int FEW_RUNS = 10;
    private static final int MANY_RUNS = 2010;

    private CommandCost() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Instance ft10 = Catalogue.builtIn(Catalogue.byName("ft10").orElseThrow())
                .orElseThrow()
                .instance();
        Schedule schedule = new JobByJob().solve(ft10, new RecordingContext(ft10, 1, Limits.NONE));
        Files.writeString(
                Path.of("target", "line.json"), "{\"starts\": " + Arrays.deepToString(schedule.starts()) + "}\n");

        double[] inBuild = new double[ROUNDS];
        double[] bare = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            inBuild[round] = 1000 * (secondsOfABuild(MANY_RUNS) - secondsOfABuild(FEW_RUNS)) / (MANY_RUNS - FEW_RUNS);
            bare[round] = 1000 * secondsOfALoop(MANY_RUNS) / MANY_RUNS;
        }
        double ours = MavenBuilds.median(inBuild);
        double alone = MavenBuilds.median(bare);
        System.out.printf(
                Locale.ROOT,
                "A run takes %.2f ms in a build and %.2f ms in a bare loop: %.2f ms more, a ratio of %.1f%n",
                ours,
                alone,
                ours - alone,
                ours / alone);
    }

    private static double secondsOfABuild(int runs) throws IOException, InterruptedException {
        return MavenBuilds.seconds(
                "runs: " + runs
                        + "\nalgorithms: {a: {command: cat target/line.json, inputs: target/line.json}}\nbenchmarks: [ft10]\n",
                1,
                true);
    }

    private static double secondsOfALoop(int runs) throws IOException, InterruptedException {
        long start = System.nanoTime();
        for (int run = 0; run < runs; run++) {
            Process process = new ProcessBuilder("cat", "target/line.json").start();
            if (process.getInputStream().readAllBytes().length == 0 || process.waitFor() != 0) {
                throw new IllegalStateException("cat failed");
            }
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
