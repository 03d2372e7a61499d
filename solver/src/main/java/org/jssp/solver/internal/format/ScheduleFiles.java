package org.jssp.solver.internal.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jssp.solver.Instance;
import org.jssp.solver.Schedule;
import org.jssp.solver.internal.model.NamedInstance;

/** Reads a schedule from any source: a table with job, step and start, or start times job by job, as text or JSON. */
public final class ScheduleFiles {
    private ScheduleFiles() {}

    /** Returns the schedule, which has a start for each step but may be infeasible. */
    public static Schedule read(Path path, NamedInstance shop) {
        TextFile file = TextFile.of(path);
        String beginning = InstanceFiles.beginning(file);
        int[][] starts = beginning.stripLeading().startsWith("[")
                ? fromJson(file, shop.instance())
                : Table.find(file, beginning)
                        .map(table -> fromTable(table, shop))
                        .orElseGet(() -> fromRows(file, shop.instance()));
        try {
            return Schedule.of(shop.instance(), starts);
        } catch (IllegalArgumentException e) {
            throw file.fault(0, e.getMessage() + ". Give one start for each step");
        }
    }

    private static int[][] fromRows(TextFile file, Instance instance) {
        NumberRows rows = NumberScanner.scan(file);
        if (rows.count() != instance.jobs()) {
            throw file.fault(
                    0,
                    "has " + rows.count() + " rows of start times for " + instance.jobs()
                            + " jobs. Give a row for each job, or a table with the columns job, step and start");
        }
        return IntStream.range(0, rows.count())
                .mapToObj(row -> IntStream.range(rows.start(row), rows.start(row + 1))
                        .map(rows.numbers::get)
                        .toArray())
                .toArray(int[][]::new);
    }

    private static int[][] fromJson(TextFile file, Instance instance) {
        return file.parse(text -> {
            try (JsonParser json = new JsonFactory().createParser(text)) {
                List<int[]> jobs = new ArrayList<>();
                json.nextToken();
                while (json.nextToken() == JsonToken.START_ARRAY && jobs.size() <= instance.jobs()) {
                    IntStream.Builder starts = IntStream.builder();
                    while (json.nextToken() != JsonToken.END_ARRAY) {
                        String start = json.getText();
                        starts.add(WholeNumber.parse(start)
                                .orElseThrow(() -> file.fault(
                                        json.currentLocation().getLineNr(),
                                        "the start " + WholeNumber.objection(start))));
                    }
                    jobs.add(starts.build().toArray());
                }
                return jobs.toArray(int[][]::new);
            } catch (JsonProcessingException e) {
                throw file.fault(
                        e.getLocation() == null ? 0 : e.getLocation().getLineNr(),
                        "this is not valid JSON: " + e.getOriginalMessage());
            }
        });
    }

    private static int[][] fromTable(Table table, NamedInstance shop) {
        table.require(Heading.JOB, Heading.START);
        Map<String, SortedMap<Integer, Integer>> byJob = table.read(new StartsByJob()).starts;
        List<String> names = shop.jobNames();
        boolean fromZero = byJob.containsKey("0") && !names.contains("0");
        boolean fromOne = !byJob.containsKey("0") && names.get(0).equals("0");
        int[][] starts = new int[names.size()][];
        for (int job = 0; job < starts.length; job++) {
            String name = fromZero || fromOne ? Integer.toString(fromOne ? job + 1 : job) : names.get(job);
            SortedMap<Integer, Integer> steps = byJob.remove(byJob.containsKey(name) ? name : "'" + name);
            if (steps == null || steps.size() != shop.instance().steps(job)) {
                throw table.file()
                        .fault(
                                0,
                                "has " + (steps == null ? 0 : steps.size()) + " rows for job " + name + ", which has "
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

    private static final class StartsByJob implements Consumer<Table.Row> {
        final Map<String, SortedMap<Integer, Integer>> starts = new LinkedHashMap<>();

        @Override
        public void accept(Table.Row row) {
            SortedMap<Integer, Integer> steps =
                    starts.computeIfAbsent(CsvReader.label(row.text(Heading.JOB)), unused -> new TreeMap<>());
            int step = row.table().columns().containsKey(Heading.STEP) ? row.number(Heading.STEP) : steps.size();
            if (steps.put(step, row.number(Heading.START)) != null) {
                throw row.fault("job " + row.text(Heading.JOB) + " has step " + step + " twice. Remove one");
            }
        }
    }
}
