package org.jssp.solver;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jssp.solver.internal.io.catalogue.Catalogue;
import org.jssp.solver.internal.model.NamedInstance;
import org.jssp.solver.internal.run.Limits;
import org.jssp.solver.internal.run.RecordingContext;

/** Instances for tests. */
public final class Shops {
    private Shops() {}

    /** A ragged shop with steps of zero duration and jobs that return to a machine. */
    public static NamedInstance awkward(RandomGenerator random, int mostJobs, int mostSteps) {
        int machineCount = random.nextInt(1, mostSteps + 1);
        int[][] machines = new int[random.nextInt(1, mostJobs + 1)][];
        int[][] durations = new int[machines.length][];
        for (int job = 0; job < machines.length; job++) {
            machines[job] = random.ints(random.nextInt(1, mostSteps + 1), 0, machineCount)
                    .toArray();
            durations[job] = random.ints(machines[job].length, -3, 20)
                    .map(time -> Math.max(0, time))
                    .toArray();
        }
        return NamedInstance.numbered("awkward", machines, durations);
    }

    /** The same, with a choice of machines for most steps. */
    public static NamedInstance flexible(RandomGenerator random, int mostJobs, int mostSteps) {
        int machineCount = random.nextInt(1, mostSteps + 1);
        int[][][] machines = new int[random.nextInt(1, mostJobs + 1)][][];
        int[][][] durations = new int[machines.length][][];
        for (int job = 0; job < machines.length; job++) {
            machines[job] = new int[random.nextInt(1, mostSteps + 1)][];
            durations[job] = new int[machines[job].length][];
            for (int step = 0; step < machines[job].length; step++) {
                machines[job][step] = random.ints(random.nextInt(1, 4), 0, machineCount)
                        .distinct()
                        .toArray();
                durations[job][step] = random.ints(machines[job][step].length, -1, 20)
                        .map(time -> Math.max(0, time))
                        .toArray();
            }
        }
        return NamedInstance.numbered("flexible", machines, durations);
    }

    /** A shop in which each job visits each machine once. */
    public static Instance classic(Random random, int jobs, int machineCount) {
        int[][] machines = new int[jobs][];
        int[][] durations = new int[jobs][];
        for (int job = 0; job < jobs; job++) {
            List<Integer> route =
                    new ArrayList<>(IntStream.range(0, machineCount).boxed().toList());
            Collections.shuffle(route, random);
            machines[job] = route.stream().mapToInt(Integer::intValue).toArray();
            durations[job] = random.ints(machineCount, 20, 100).toArray();
        }
        return Instance.of(machines, durations);
    }

    public static NamedInstance builtIn(String name) {
        return Catalogue.builtIn(Catalogue.byName(name).orElseThrow()).orElseThrow();
    }

    public static RecordingContext context(Instance instance, long seed) {
        return new RecordingContext(instance, seed, Limits.NONE);
    }

    /** Returns the folder of public benchmark files, or skips the test. */
    public static Path data() {
        String folder = System.getenv("JSSP_TEST_DATA");
        assumeTrue(folder != null, "JSSP_TEST_DATA does not name a folder of public benchmark files");
        return Path.of(folder);
    }
}
