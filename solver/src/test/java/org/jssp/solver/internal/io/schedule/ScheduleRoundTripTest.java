package org.jssp.solver.internal.io.schedule;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jssp.solver.BinaryFiles;
import org.jssp.solver.Instance;
import org.jssp.solver.Shops;
import org.jssp.solver.TextCases;
import org.jssp.solver.internal.io.text.ReadOptions;
import org.jssp.solver.internal.model.NamedInstance;
import org.jssp.solver.internal.model.Operation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Random schedules of random shops, written in every layout. */
class ScheduleRoundTripTest {
    enum Layout {
        STARTS,
        JSON,
        NUMPY_TEXT,
        NUMPY_FILE,
        MINIZINC,
        TABLE,
        TABLE_BY_MACHINE,
        WORKBOOK,
        ORDERS,
        LABELLED_ORDERS,
        OPERATION_ORDERS,
        SEQUENCE
    }

    /** A random sequence of all operations, and the schedule in which each starts as early as it can. */
    @SuppressWarnings("ArrayRecordComponent") // Plans are never compared.
    private record Plan(Instance shop, List<Operation> sequence, int[][] starts) {
        static Plan of(Instance shop, Random random) {
            List<Integer> jobs = new ArrayList<>(
                    Operation.allOf(shop).stream().map(Operation::job).toList());
            Collections.shuffle(jobs, random);
            int[][] starts = new int[shop.jobs()][shop.machines()];
            int[] steps = new int[shop.jobs()];
            int[] jobFree = new int[shop.jobs()];
            int[] machineFree = new int[shop.machines()];
            List<Operation> sequence = new ArrayList<>();
            for (int job : jobs) {
                Operation next = new Operation(job, steps[job]++);
                sequence.add(next);
                starts[job][next.step()] = Math.max(jobFree[job], machineFree[next.machine(shop)]);
                jobFree[job] = starts[job][next.step()] + next.duration(shop);
                machineFree[next.machine(shop)] = jobFree[job];
            }
            return new Plan(shop, sequence, starts);
        }

        String byJob(String before, String between, String after) {
            return Stream.of(starts)
                    .map(job -> Arrays.stream(job).mapToObj(String::valueOf).collect(joining(between, before, after)))
                    .collect(joining());
        }

        String rows(Function<Operation, String> cells) {
            return sequence.stream()
                    .map(each -> cells.apply(each) + "," + starts[each.job()][each.step()] + ","
                            + (starts[each.job()][each.step()] + each.duration(shop)) + "\n")
                    .collect(joining());
        }

        String byMachine(String label, Function<Operation, Object> name) {
            return IntStream.range(0, shop.machines())
                    .mapToObj(machine -> label.replace("#", "" + machine)
                            + sequence.stream()
                                    .filter(each -> each.machine(shop) == machine)
                                    .map(each -> name.apply(each) + " ")
                                    .collect(joining())
                            + "\n")
                    .collect(joining());
        }

        byte[] write(Layout layout) {
            String table = "job,step,start,end\n" + rows(each -> each.job() + "," + each.step());
            return switch (layout) {
                case WORKBOOK -> BinaryFiles.workbook("Plan", table);
                case NUMPY_FILE ->
                    BinaryFiles.numPy(
                            "<i8",
                            shop.jobs() + ", " + shop.machines(),
                            Stream.of(starts).flatMapToInt(Arrays::stream).toArray());
                case TABLE -> table.getBytes(UTF_8);
                default -> text(layout).getBytes(UTF_8);
            };
        }

        String text(Layout layout) {
            return switch (layout) {
                case JSON -> "{\"starts\": " + Arrays.deepToString(starts) + "}";
                case NUMPY_TEXT -> "[" + byJob(" [", ". ", ".]\n").strip() + "]";
                case MINIZINC -> "s = [|" + byJob("", ", ", "\n|") + "];\n----------\n";
                case TABLE_BY_MACHINE ->
                    "Job,Machine,Start,Finish\n" + rows(each -> "J" + (each.job() + 1) + ",M" + each.machine(shop));
                case ORDERS -> byMachine("", Operation::job);
                case LABELLED_ORDERS -> byMachine("Machine #: ", each -> "J" + (each.job() + 1));
                case OPERATION_ORDERS ->
                    "{\"solution\": ["
                            + byMachine("[", each -> each.job() * shop.machines() + each.step() + ",")
                                    .replace("\n", "],")
                            + "]}";
                case SEQUENCE ->
                    sequence.stream().map(each -> "" + (each.job() + 1)).collect(joining(" "));
                default -> byJob("", " ", "\n");
            };
        }
    }

    @ParameterizedTest
    @EnumSource
    void readsBackWhatWasWritten(Layout layout) {
        Random random = new Random(5);
        for (int trial = 0; trial < 100; trial++) {
            Plan plan = Plan.of(Shops.classic(random, random.nextInt(2, 8), random.nextInt(2, 7)), random);
            NamedInstance shop = named(plan.shop());
            CheckedSchedule checked =
                    ScheduleFiles.check(TextCases.file(plan.write(layout)), shop, null, ReadOptions.NONE);
            assertThat(checked.fault()).as(plan.text(layout)).isEmpty();
            assertThat(checked.schedule().orElseThrow().starts())
                    .as(plan.text(layout))
                    .isDeepEqualTo(plan.starts());
        }
    }

    private static NamedInstance named(Instance shop) {
        int[][] machines = new int[shop.jobs()][shop.machines()];
        int[][] durations = new int[shop.jobs()][shop.machines()];
        for (Operation each : Operation.allOf(shop)) {
            machines[each.job()][each.step()] = each.machine(shop);
            durations[each.job()][each.step()] = each.duration(shop);
        }
        return NamedInstance.numbered("random", machines, durations);
    }
}
