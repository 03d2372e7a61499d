package org.jssp.plugin.internal.report.summary;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jssp.plugin.internal.report.chart.ScheduledOperation;
import org.jssp.plugin.internal.run.CellRuns;
import org.jssp.plugin.internal.spec.benchmark.BenchmarkInstance;
import org.jssp.plugin.internal.study.analysis.CellSummary;
import org.jssp.plugin.internal.study.analysis.ExperimentResults;
import org.jssp.plugin.internal.study.analysis.InstanceResults;
import org.jssp.plugin.internal.support.Json;
import org.jssp.solver.Schedule;
import org.jssp.solver.internal.io.catalogue.CatalogueEntry;
import org.jssp.solver.internal.model.NamedInstance;
import org.jssp.solver.internal.model.TimeScale;

/** A schedule that is shorter than any that the catalogue knows for its instance. */
public record RecordSchedule(CellRuns runs) {
    /** The form in which JSPLib takes solutions: for each machine its operations, numbered from 0 job by job. */
    record MachineOrdersFile(String instance, int makespan, List<List<Integer>> solution) {}

    /** Returns the best schedule of each instance on which a run has set a record. */
    public static List<RecordSchedule> among(ExperimentResults results) {
        return results.instances().stream()
                .map(RecordSchedule::shortestOf)
                .filter(CellRuns::hasRecord)
                .map(RecordSchedule::new)
                .toList();
    }

    /** Returns the runs of the first algorithm that found the instance's shortest schedule. */
    public static CellRuns shortestOf(InstanceResults instance) {
        Comparator<CellSummary> byBest =
                Comparator.comparing(cell -> cell.sample().best());
        return Collections.min(instance.cells(), byBest).runs();
    }

    private CatalogueEntry entry() {
        return runs.cell().benchmark().entry().orElseThrow();
    }

    public String announcement() {
        TimeScale scale = runs.cell().benchmark().scale();
        return "A record on " + entry().name() + ": run " + runs.bestRun() + " of "
                + runs.cell().label() + " has makespan " + scale.format(runs.makespan(runs.bestRun())) + ", below the "
                + scale.format(entry().toBeat().makespan()) + " "
                + entry().toBeat().source() + ".";
    }

    /** Says why a makespan below the listed one is no record, if that is the case. */
    public static Optional<String> whyNone(CellRuns runs) {
        BenchmarkInstance benchmark = runs.cell().benchmark();
        int makespan = runs.best().makespan();
        return benchmark
                .entry()
                .filter(entry ->
                        makespan < entry.upper() && makespan >= entry.toBeat().makespan())
                .map(entry -> "That is no record, as it is not below the "
                        + benchmark.scale().format(entry.toBeat().makespan()) + " "
                        + entry.toBeat().source() + ".");
    }

    public String asMachineOrders() {
        Schedule schedule = runs.best();
        List<ScheduledOperation> operations = ScheduledOperation.allOf(schedule);
        List<List<Integer>> orders = machinesByNumber().stream()
                .map(machine -> orderOn(machine, operations))
                .toList();
        return Json.compact(List.of(new MachineOrdersFile(entry().name(), schedule.makespan(), orders))) + "\n";
    }

    /** Returns the numbers of a machine's operations, in the order in which they run. */
    private static List<Integer> orderOn(int machine, List<ScheduledOperation> operations) {
        Comparator<ScheduledOperation> byTime =
                Comparator.comparingInt(ScheduledOperation::start).thenComparingInt(ScheduledOperation::end);
        return IntStream.range(0, operations.size())
                .filter(number -> operations.get(number).machine() == machine)
                .boxed()
                .sorted(Comparator.comparing(operations::get, byTime))
                .toList();
    }

    /** A machine that the file counts, but that no operation can use, is given as -1, and so gets an empty row. */
    private List<Integer> machinesByNumber() {
        NamedInstance shop = runs.cell().benchmark().shop();
        List<String> names = shop.machineNames();
        int first = names.contains("0") ? 0 : 1;
        List<String> numbers = IntStream.range(first, first + entry().machines())
                .mapToObj(Integer::toString)
                .toList();
        return numbers.containsAll(names) ? numbers.stream().map(names::indexOf).toList() : shop.machinesInOrder();
    }
}
