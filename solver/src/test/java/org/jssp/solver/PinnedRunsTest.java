package org.jssp.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jssp.solver.internal.algorithm.BuiltIns;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/**
 * Holds each path of each built-in algorithm to its results. An algorithm that gives other results needs a new
 * revision, and then new rows. The rows of hamilton and sga never change.
 */
class PinnedRunsTest {
    @ParameterizedTest
    @CsvFileSource(resources = "pinned-runs.txt", delimiter = '|')
    void aRevisionStandsForItsResults(String name, int revision, String shop, String settings, String results) {
        assertThat(BuiltIns.revisionOf(BuiltIns.named(Algorithm.class, name).orElseThrow()))
                .isEqualTo(revision);
        Instance instance = shopOf(shop.split(" ", -1));
        List<Schedule> schedules = List.of(solve(name, instance, settings, 1), solve(name, instance, settings, 2));
        int checksum = Arrays.deepHashCode(schedules.stream()
                .map(schedule -> new Object[] {schedule.starts(), schedule.machines()})
                .toArray());
        String found = "%d %d %08x"
                .formatted(schedules.get(0).makespan(), schedules.get(1).makespan(), checksum);
        assertThat(found).isEqualTo(results);
    }

    private static Schedule solve(String name, Instance shop, String settings, long seed) {
        Solver solver = Solver.of(name).seed(seed);
        for (String setting : settings.split(" ", -1)) {
            String[] parts = setting.split("=", -1);
            solver = switch (parts[0]) {
                case "evaluations" -> solver.evaluationLimit(Long.parseLong(parts[1]));
                case "stagnation" -> solver.stagnationLimit(Long.parseLong(parts[1]));
                case "target" -> solver.target(Integer.parseInt(parts[1]));
                default -> solver.with(parts[0], parts[1]);
            };
        }
        return solver.solve(shop);
    }

    /** The words are a benchmark's name, or a kind of shop with its numbers of jobs and machines. */
    private static Instance shopOf(String[] words) {
        if (words.length == 1) {
            return Shops.builtIn(words[0]).instance();
        }
        Random random = new Random(1);
        int jobs = Integer.parseInt(words[1]);
        int machines = Integer.parseInt(words[2]);
        return switch (words[0]) {
            case "classic" -> Shops.classic(random, jobs, machines);
            case "ragged" -> Shops.awkward(random, jobs, machines).instance();
            case "ragged-flexible" -> Shops.flexible(random, jobs, machines).instance();
            case "two-stage" -> withTwoStages(random, jobs, machines);
            case "equal-options" -> withOptions(random, jobs, machines, 1);
            case "uneven-options" -> withOptions(random, jobs, machines, 60);
            default -> throw new IllegalArgumentException(words[0]);
        };
    }

    /** Each job visits the first half of the machines, and then the second. */
    private static Instance withTwoStages(Random random, int jobs, int machineCount) {
        int half = machineCount / 2;
        int[][] machines = new int[jobs][];
        int[][] durations = new int[jobs][];
        for (int job = 0; job < jobs; job++) {
            machines[job] = IntStream.concat(
                            distinct(random, half, half),
                            distinct(random, half, half).map(machine -> half + machine))
                    .toArray();
            durations[job] = IntStream.generate(() -> 1 + random.nextInt(99))
                    .limit(2L * half)
                    .toArray();
        }
        return Instance.of(machines, durations);
    }

    /** Each step has three options, whose durations differ by less than the spread. */
    private static Instance withOptions(Random random, int jobs, int machineCount, int spread) {
        int[][][] machines = new int[jobs][machineCount][];
        int[][][] durations = new int[jobs][machineCount][];
        for (int job = 0; job < jobs; job++) {
            for (int step = 0; step < machineCount; step++) {
                int shortest = 10 + random.nextInt(40);
                machines[job][step] = distinct(random, 3, machineCount).toArray();
                durations[job][step] = IntStream.generate(() -> shortest + random.nextInt(spread))
                        .limit(3)
                        .toArray();
            }
        }
        return Instance.of(machines, durations);
    }

    private static IntStream distinct(Random random, int count, int bound) {
        return Arrays.stream(IntStream.generate(() -> random.nextInt(bound))
                .distinct()
                .limit(count)
                .toArray());
    }
}
