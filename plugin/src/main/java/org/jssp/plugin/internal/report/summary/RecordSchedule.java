package org.jssp.plugin.internal.report.summary;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jssp.plugin.internal.report.chart.ScheduledOperation;
import org.jssp.plugin.internal.run.CellRuns;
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
        List<RecordSchedule> records = new ArrayList<>();
        for (InstanceResults instance : results.instances()) {
            CellRuns best = shortestOf(instance);
            if (best.hasRecord()) {
                records.add(new RecordSchedule(best));
            }
        }
        return records;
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
        String list = entry().isOfFlexibleCollection() ? "FJSPLib" : "JSPLib";
        return "A record on " + entry().name() + ": run " + runs.bestRun() + " of "
                + runs.cell().label() + " has makespan " + scale.format(runs.makespan(runs.bestRun())) + ", below the "
                + scale.format(entry().upper()) + " in " + list + "'s list of August 2026.";
    }

    public String asMachineOrders() {
        Schedule schedule = runs.best();
        List<List<Integer>> orders = new ArrayList<>();
        runs.cell().benchmark().shop().machineNames().forEach(machine -> orders.add(new ArrayList<>()));
        List<ScheduledOperation> operations = ScheduledOperation.allOf(schedule);
        Comparator<ScheduledOperation> byTime =
                Comparator.comparingInt(ScheduledOperation::start).thenComparingInt(ScheduledOperation::end);
        IntStream.range(0, operations.size())
                .boxed()
                .sorted(Comparator.comparing(operations::get, byTime))
                .forEach(number -> orders.get(operations.get(number).machine()).add(number));
        MachineOrdersFile file = new MachineOrdersFile(entry().name(), schedule.makespan(), byMachineNumber(orders));
        return Json.compact(List.of(file)) + "\n";
    }

    /** A machine that the file counts, but that no operation can use, gets an empty row. */
    private List<List<Integer>> byMachineNumber(List<List<Integer>> orders) {
        NamedInstance shop = runs.cell().benchmark().shop();
        List<String> names = shop.machineNames();
        int first = names.contains("0") ? 0 : 1;
        List<String> numbers = IntStream.range(first, first + entry().machines())
                .mapToObj(Integer::toString)
                .toList();
        if (!new HashSet<>(numbers).containsAll(names)) {
            return shop.machinesInOrder().stream().map(orders::get).toList();
        }
        return numbers.stream()
                .map(names::indexOf)
                .map(machine -> machine < 0 ? List.<Integer>of() : orders.get(machine))
                .toList();
    }
}
