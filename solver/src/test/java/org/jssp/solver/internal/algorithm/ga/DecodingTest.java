package org.jssp.solver.internal.algorithm.ga;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.jssp.solver.Instance;
import org.jssp.solver.Schedule;
import org.jssp.solver.Shops;
import org.jssp.solver.ga.Decoder;
import org.jssp.solver.internal.algorithm.BuiltIns;
import org.jssp.solver.internal.model.NamedInstance;
import org.jssp.solver.internal.model.ScheduleChecker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecodingTest {
    private static int[] randomGenes(Instance shop, Random random) {
        return IntStream.range(0, shop.operations())
                .map(locus -> random.nextInt(shop.operations() - locus))
                .toArray();
    }

    private static int[] plainSequence(Instance shop, int[] genes) {
        List<Integer> list = new ArrayList<>();
        IntStream.range(0, shop.jobs()).forEach(job -> list.addAll(Collections.nCopies(shop.steps(job), job)));
        return Arrays.stream(genes).map(list::remove).toArray();
    }

    /** The earliest time from {@code ready} on at which the operation meets none of the given ones. */
    private static int earliest(List<int[]> busy, int ready, int duration) {
        return IntStream.concat(IntStream.of(ready), busy.stream().mapToInt(span -> Math.max(ready, span[1])))
                .sorted()
                .filter(time -> duration == 0
                        || busy.stream()
                                .noneMatch(span -> span[0] < span[1] && span[0] < time + duration && time < span[1]))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void theReferenceListEqualsTakingEntriesOutOfAList() {
        Random random = new Random(1);
        for (int trial = 0; trial < 500; trial++) {
            Instance shop = Shops.awkward(random, trial % 2 == 0 ? 20 : 300, 5).instance();
            int[] genes = randomGenes(shop, random);
            int[] jobs = new int[genes.length];
            ReferenceList.of(shop).resolve(genes, jobs);
            assertThat(jobs).isEqualTo(plainSequence(shop, genes));
        }
    }

    /** Each size has the most that lanes of some width can count, or one more. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7, 8, 127, 128, 255, 256, 32_767, 32_768})
    void theReferenceListHoldsAtTheLimitsOfItsLanes(int operations) {
        Random random = new Random(operations);
        int[][] machines = operations == 1 ? new int[][] {{0}} : new int[][] {new int[operations - 1], {0}};
        Instance shop = Instance.of(machines, machines);
        for (int[] genes : List.of(
                new int[operations],
                IntStream.range(0, operations).map(i -> operations - 1 - i).toArray(),
                randomGenes(shop, random))) {
            int[] jobs = new int[operations];
            ReferenceList.of(shop).resolve(genes, jobs);
            assertThat(jobs).isEqualTo(plainSequence(shop, genes));
        }
    }

    @Test
    void insertionEqualsAPlainSearchForTheEarliestGap() {
        Random random = new Random(2);
        Decoder decoder = new InsertionDecoder();
        for (int trial = 0; trial < 1000; trial++) {
            assertInsertsInEarliestGaps(decoder, Shops.awkward(random, 12, 8).instance(), random);
        }
    }

    /** The middle factors bring some schedules of a shop beyond the times that can be packed, and leave others within. */
    @ParameterizedTest
    @ValueSource(ints = {1, 10, 12, 14, 16, 18, 20, 400, 50_000})
    void insertionFindsTheSameGapsWhetherOrNotTheTimesAreShort(int factor) {
        Random random = new Random(factor);
        Decoder decoder = new InsertionDecoder();
        for (int trial = 0; trial < 60; trial++) {
            int[][] machines = new int[random.nextInt(10, 30)][];
            int[][] durations = new int[machines.length][];
            for (int job = 0; job < machines.length; job++) {
                machines[job] = random.ints(random.nextInt(1, 20), 0, 8).toArray();
                durations[job] = random.ints(machines[job].length, 1, 80)
                        .map(time -> time * factor)
                        .toArray();
            }
            assertInsertsInEarliestGaps(decoder, Instance.of(machines, durations), random);
        }
    }

    private static void assertInsertsInEarliestGaps(Decoder decoder, Instance shop, Random random) {
        for (int again = 0; again < 3; again++) {
            int[] jobs = plainSequence(shop, randomGenes(shop, random));
            Map<Integer, List<int[]>> busy = new HashMap<>();
            int[] next = new int[shop.jobs()];
            int[] ready = new int[shop.jobs()];
            int[][] starts = new int[shop.jobs()][];
            Arrays.setAll(starts, job -> new int[shop.steps(job)]);
            for (int job : jobs) {
                int step = next[job]++;
                List<int[]> spans = busy.computeIfAbsent(shop.machine(job, step), unused -> new ArrayList<>());
                starts[job][step] = earliest(spans, ready[job], shop.duration(job, step));
                ready[job] = starts[job][step] + shop.duration(job, step);
                spans.add(new int[] {starts[job][step], ready[job]});
            }
            assertThat(decoder.makespan(shop, jobs))
                    .isEqualTo(Arrays.stream(ready).max().orElseThrow());
            assertThat(decoder.decode(shop, jobs).starts()).isDeepEqualTo(starts);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"insertion", "giffler-thompson"})
    void everyGenomeDecodesToAFeasibleActiveSchedule(String name) {
        Random random = new Random(3);
        Decoder decoder = BuiltIns.make(Decoder.class, name, Map.of());
        for (int trial = 0; trial < 500; trial++) {
            NamedInstance named = Shops.awkward(random, 8, 6);
            Instance shop = named.instance();
            int[] jobs = plainSequence(shop, randomGenes(shop, random));
            Schedule schedule = decoder.decode(shop, jobs);
            assertThat(ScheduleChecker.fault(named, schedule)).isEmpty();
            assertThat(decoder.makespan(shop, jobs)).isEqualTo(schedule.makespan());
            for (int job = 0; job < shop.jobs(); job++) {
                for (int step = 0; step < shop.steps(job); step++) {
                    int ready = step == 0 ? 0 : schedule.start(job, step - 1) + shop.duration(job, step - 1);
                    assertThat(earliest(rivals(schedule, job, step), ready, shop.duration(job, step)))
                            .isEqualTo(schedule.start(job, step));
                }
            }
        }
    }

    private static List<int[]> rivals(Schedule schedule, int job, int step) {
        Instance shop = schedule.instance();
        return IntStream.range(0, shop.jobs())
                .boxed()
                .flatMap(j -> IntStream.range(0, shop.steps(j))
                        .filter(s -> (j != job || s != step) && shop.machine(j, s) == shop.machine(job, step))
                        .mapToObj(s -> new int[] {schedule.start(j, s), schedule.start(j, s) + shop.duration(j, s)}))
                .toList();
    }
}
