package org.jssp.solver.internal.format;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jssp.solver.internal.model.NamedInstance;

/** Reads a table with a row for each operation: its job, its start, and optionally its step. */
final class CsvScheduleReader implements ScheduleReader {
    @Override
    public Optional<int[][]> read(TextFile file, NamedInstance shop) {
        return CsvTable.find(file).map(table -> readTable(table, shop));
    }

    private static int[][] readTable(CsvTable table, NamedInstance shop) {
        table.require(ColumnKind.JOB, ColumnKind.START);
        Map<String, SortedMap<Integer, Integer>> byJob = new LinkedHashMap<>();
        Consumer<CsvTable.Row> collect = row -> add(row, byJob);
        table.read(collect);
        IntFunction<String> nameOfJob = namesInFile(shop.jobNames(), byJob.containsKey("0"));
        int[][] starts = new int[shop.instance().jobs()][];
        for (int job = 0; job < starts.length; job++) {
            String name = nameOfJob.apply(job);
            // Our own CSV has an apostrophe before a name that a spreadsheet would take for a formula.
            SortedMap<Integer, Integer> steps = byJob.remove(byJob.containsKey(name) ? name : "'" + name);
            int rows = steps == null ? 0 : steps.size();
            if (steps == null || rows != shop.instance().steps(job)) {
                throw table.file()
                        .fault(
                                0,
                                "has " + rows + " rows for job " + name + ", which has "
                                        + shop.instance().steps(job) + " steps. Give a row for each");
            }
            starts[job] = steps.values().stream().mapToInt(Integer::intValue).toArray();
        }
        if (!byJob.isEmpty()) {
            throw table.file()
                    .fault(0, "has rows for job " + byJob.keySet().iterator().next() + ", which the instance lacks");
        }
        return starts;
    }

    /** The file may count jobs from 0 where the instance counts from 1, or the other way round. */
    private static IntFunction<String> namesInFile(List<String> names, boolean fileHasJobZero) {
        if (fileHasJobZero && !names.contains("0")) {
            return Integer::toString;
        }
        if (!fileHasJobZero && names.get(0).equals("0")) {
            return job -> Integer.toString(job + 1);
        }
        return names::get;
    }

    private static void add(CsvTable.Row row, Map<String, SortedMap<Integer, Integer>> byJob) {
        String job = row.text(ColumnKind.JOB);
        SortedMap<Integer, Integer> steps = byJob.computeIfAbsent(CsvOperations.label(job), unused -> new TreeMap<>());
        int step = row.table().columns().containsKey(ColumnKind.STEP) ? row.number(ColumnKind.STEP) : steps.size();
        if (steps.put(step, row.number(ColumnKind.START)) != null) {
            throw row.fault("job " + job + " has step " + step + " twice. Remove one");
        }
    }
}
