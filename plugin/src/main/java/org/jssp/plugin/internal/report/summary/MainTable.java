package org.jssp.plugin.internal.report.summary;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jssp.plugin.internal.report.table.CsvWriter;
import org.jssp.plugin.internal.report.table.LatexWriter;
import org.jssp.plugin.internal.report.table.MarkdownWriter;
import org.jssp.plugin.internal.report.table.Table;
import org.jssp.plugin.internal.report.table.TableLayout;
import org.jssp.plugin.internal.spec.rule.Metric;
import org.jssp.plugin.internal.study.analysis.CellSummary;
import org.jssp.plugin.internal.study.analysis.Effort;
import org.jssp.plugin.internal.study.analysis.ExperimentResults;
import org.jssp.plugin.internal.study.analysis.InstanceResults;
import org.jssp.plugin.internal.study.analysis.SharedInstances;
import org.jssp.plugin.internal.support.Numbers;

/** The table that papers lead with: the mean gap and the effort of each algorithm, for each group of instances and overall. */
public record MainTable(ExperimentResults results, Effort effort) {
    static final String STEM = "main-table";

    /** A page has no room for more columns. The CSV file has all. */
    private static final int MOST_SHOWN = 12;

    private enum Figure {
        MAKESPAN,
        GAP,
        EFFORT
    }

    private record Row(InstanceGroup group, Figure figure, boolean isFirstOfGroup, Map<String, Double> values) {}

    /** Returns the files by their names. */
    public Map<String, String> files() {
        Table table = shown();
        List<Row> rows = rows();
        TableLayout<Row> unrounded = new TableLayout<Row>()
                .text("group", row -> row.group().name().replace('×', 'x'))
                .integer("instances", row -> row.group().instances().size())
                .text("figure", this::keyOf);
        for (String label : results.experiment().labels()) {
            unrounded.number(
                    label,
                    row -> Optional.ofNullable(row.values().get(label))
                            .map(Numbers::plain)
                            .orElse(""));
        }
        Map<String, String> files = new LinkedHashMap<>();
        files.put(STEM + ".csv", CsvWriter.of(unrounded, rows.stream()));
        files.put(STEM + ".md", MarkdownWriter.of(table) + "\n" + legend() + "\n");
        files.put(STEM + ".tex", "% " + legend() + "\n" + LatexWriter.of(table));
        return files;
    }

    public Table shown() {
        TableLayout<Row> layout = new TableLayout<Row>()
                .text(
                        "Instances",
                        row -> row.isFirstOfGroup()
                                ? row.group().name() + " ("
                                        + row.group().instances().size() + ")"
                                : "")
                .text("Mean", this::titleOf);
        for (String label : labelsShown()) {
            layout.entry(label, row -> entry(row, label));
        }
        return layout.of(rows());
    }

    public String legend() {
        boolean allAreKnown = results.instances().stream().allMatch(InstanceResults::hasBestKnown);
        String cut = results.experiment().labels().size() > MOST_SHOWN
                ? " Only the best " + MOST_SHOWN + " algorithms are shown."
                : "";
        long withoutGaps = results.instances().stream()
                .filter(instance -> !instance.hasGaps())
                .count();
        return "Bold: the lowest. Effort is that of one run."
                + (withoutGaps == 0
                        ? ""
                        : " There is no gap to a makespan of 0, so mean gaps leave out "
                                + Numbers.count(withoutGaps, "instance") + ".")
                + (allAreKnown
                        ? ""
                        : " Where no best makespan is known, gaps are to the best that this experiment found.")
                + cut;
    }

    private List<String> labelsShown() {
        List<String> all = results.experiment().labels();
        if (all.size() <= MOST_SHOWN) {
            return all;
        }
        return Stream.concat(SharedInstances.of(results).byMeanGap().stream(), all.stream())
                .distinct()
                .limit(MOST_SHOWN)
                .toList();
    }

    private List<Row> rows() {
        List<InstanceGroup> groups = new ArrayList<>(InstanceGroup.of(results.instances()));
        groups.add(new InstanceGroup("Overall", results.instances()));
        List<Row> rows = new ArrayList<>();
        for (InstanceGroup group : groups) {
            boolean hasGaps = group.instances().stream().allMatch(InstanceResults::hasBestKnown);
            Figure first = hasGaps ? Figure.GAP : Figure.MAKESPAN;
            for (Figure figure : EnumSet.range(first, Figure.EFFORT)) {
                rows.add(new Row(group, figure, figure == first, valuesOf(group, figure)));
            }
        }
        return rows;
    }

    /** An algorithm that ran on only a part of a group has no figure there, as it could not be compared. */
    private Map<String, Double> valuesOf(InstanceGroup group, Figure figure) {
        SharedInstances ground = SharedInstances.on(results, group.instances());
        Map<String, Double> values = new HashMap<>();
        for (String label : ground.labels()) {
            List<CellSummary> cells = ground.cellsOf(label);
            switch (figure) {
                case MAKESPAN ->
                    values.put(
                            label,
                            cells.stream()
                                    .mapToDouble(cell -> cell.sample().mean())
                                    .average()
                                    .orElseThrow());
                case GAP -> {
                    if (ground.hasGaps()) {
                        values.put(label, ground.meanGap(label));
                    }
                }
                case EFFORT -> effort.meanOf(cells).ifPresent(mean -> values.put(label, mean));
            }
        }
        return values;
    }

    private Table.Entry entry(Row row, String label) {
        Double value = row.values().get(label);
        if (value == null) {
            return Table.Entry.number("");
        } else if (row.figure() == Figure.EFFORT) {
            return Table.Entry.number(effort.format(value)).in(Table.Tone.QUIET);
        }
        boolean isBest =
                row.values().size() > 1 && value <= Collections.min(row.values().values()) + 1e-9;
        return Table.Entry.number(Numbers.fixed(value, 2)).in(isBest ? Table.Tone.BEST : Table.Tone.PLAIN);
    }

    private String titleOf(Row row) {
        return switch (row.figure()) {
            case MAKESPAN -> "Makespan";
            case GAP -> "Gap %";
            case EFFORT -> effort.title();
        };
    }

    private String keyOf(Row row) {
        return switch (row.figure()) {
            case MAKESPAN -> Metric.MEAN.key();
            case GAP -> Metric.MEAN_GAP.key();
            case EFFORT -> effort.metric().key();
        };
    }
}
