package org.jssp.solver;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jssp.solver.internal.algorithm.BuiltIns;
import org.jssp.solver.internal.algorithm.Implementation;
import org.jssp.solver.internal.algorithm.ga.evolution.EvolvingDominance;
import org.jssp.solver.internal.io.catalogue.Catalogue;
import org.jssp.solver.internal.model.NamedInstance;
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
        return new RecordingContext(instance, seed, List.of());
    }

    /** Returns the folder of public benchmark files, or skips the test. */
    public static Path data() {
        String folder = System.getenv("JSSP_TEST_DATA");
        assumeTrue(folder != null, "JSSP_TEST_DATA does not name a folder of public benchmark files");
        return Path.of(folder);
    }

    /** Makes a built-in algorithm or operator as a spec would, from its defaults and the given values. */
    public static <T> T make(Class<T> kind, String name, Map<String, String> given) {
        Implementation builtIn = BuiltIns.ofKind(kind).stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
        try {
            if (!builtIn.type().isRecord()) {
                T made = kind.cast(builtIn.type().getConstructor().newInstance());
                if (made instanceof EvolvingDominance evolving) {
                    evolving.setRate(0.1);
                }
                return made;
            }
            Object[] values = Arrays.stream(builtIn.type().getRecordComponents())
                    .map(part -> convert(
                            part.getType(),
                            given.getOrDefault(
                                    part.getName(),
                                    builtIn.presets()
                                            .getOrDefault(
                                                    part.getName(),
                                                    part.getAnnotation(Setting.class)
                                                            .byDefault()))))
                    .toArray();
            return kind.cast(builtIn.type().getConstructors()[0].newInstance(values));
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException(e);
        }
    }

    private static Object convert(Class<?> type, String text) {
        if (text.isEmpty()) {
            return null;
        } else if (type.isInterface()) {
            return make(type, text, Map.of());
        } else if (type.isEnum()) {
            return Arrays.stream(type.getEnumConstants())
                    .filter(value -> value.toString().replace('_', '-').equalsIgnoreCase(text))
                    .findFirst()
                    .orElseThrow();
        } else if (type == double.class) {
            return Double.valueOf(text);
        } else if (type == Long.class) {
            return Long.valueOf(text);
        }
        return Integer.valueOf(text);
    }
}
