package org.jssp.solver.internal.ga;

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
        return IntStream.iterate(ready, time -> time + 1)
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
            new ReferenceList(shop).resolve(genes, jobs);
            assertThat(jobs).isEqualTo(plainSequence(shop, genes));
        }
    }

    @Test
    void insertionEqualsAPlainSearchForTheEarliestGap() {
        Random random = new Random(2);
        Decoder decoder = new InsertionDecoder();
        for (int trial = 0; trial < 1000; trial++) {
            Instance shop = Shops.awkward(random, 12, 8).instance();
            for (int again = 0; again < 2; again++) {
                int[] jobs = plainSequence(shop, randomGenes(shop, random));
                Schedule schedule = decoder.decode(shop, jobs);
                Map<Integer, List<int[]>> busy = new HashMap<>();
                int[] next = new int[shop.jobs()];
                int[] ready = new int[shop.jobs()];
                for (int job : jobs) {
                    int step = next[job]++;
                    List<int[]> spans = busy.computeIfAbsent(shop.machine(job, step), unused -> new ArrayList<>());
                    int start = earliest(spans, ready[job], shop.duration(job, step));
                    ready[job] = start + shop.duration(job, step);
                    spans.add(new int[] {start, ready[job]});
                    assertThat(schedule.start(job, step)).isEqualTo(start);
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"insertion", "giffler-thompson"})
    void everyGenomeDecodesToAFeasibleActiveSchedule(String name) {
        Random random = new Random(3);
        Decoder decoder = Shops.make(Decoder.class, name, Map.of());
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
