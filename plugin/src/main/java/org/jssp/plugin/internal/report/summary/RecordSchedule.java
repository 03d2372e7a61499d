package org.jssp.plugin.internal.report.summary;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jssp.plugin.internal.run.CellRuns;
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

    private record Placed(int number, int machine, int start, int end) {}

    /** Returns the best of each instance that has one. */
    public static List<RecordSchedule> among(ExperimentResults results) {
        List<RecordSchedule> records = new ArrayList<>();
        for (InstanceResults instance : results.instances()) {
            CellRuns best = Collections.min(
                            instance.cells(),
                            Comparator.comparing(cell -> cell.sample().best()))
                    .runs();
            if (best.hasRecord()) {
                records.add(new RecordSchedule(best));
            }
        }
        return records;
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
        operationsOf(schedule).stream()
                .sorted(Comparator.comparingInt(Placed::start).thenComparingInt(Placed::end))
                .forEach(operation -> orders.get(operation.machine).add(operation.number));
        return Json.compact(
                        List.of(new MachineOrdersFile(entry().name(), schedule.makespan(), byMachineNumber(orders))))
                + "\n";
    }

    private static List<Placed> operationsOf(Schedule schedule) {
        List<Placed> all = new ArrayList<>();
        for (int job = 0; job < schedule.instance().jobs(); job++) {
            for (int step = 0; step < schedule.instance().steps(job); step++) {
                int start = schedule.start(job, step);
                all.add(new Placed(
                        all.size(), schedule.machine(job, step), start, start + schedule.duration(job, step)));
            }
        }
        return all;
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
