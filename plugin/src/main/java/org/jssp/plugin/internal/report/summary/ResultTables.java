package org.jssp.plugin.internal.report.summary;

import static org.jssp.plugin.internal.report.table.Table.Entry.number;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jssp.plugin.internal.report.table.Table;
import org.jssp.plugin.internal.report.table.TableLayout;
import org.jssp.plugin.internal.spec.rule.Metric;
import org.jssp.plugin.internal.study.analysis.AlgorithmRanking;
import org.jssp.plugin.internal.study.analysis.CellSummary;
import org.jssp.plugin.internal.study.analysis.Effort;
import org.jssp.plugin.internal.study.analysis.ExperimentResults;
import org.jssp.plugin.internal.study.analysis.InstanceResults;
import org.jssp.plugin.internal.support.Numbers;

/** The tables of makespans, for the page, the summaries and the console. */
public final class ResultTables {
    public static final String LEGEND =
            "Bold: the lowest mean. †: significantly worse than it (two-sided Mann-Whitney test at 0.05, with Holm's correction on each instance).";

    /** A cell among the others of its instance. */
    private record Entrant(InstanceResults instance, CellSummary cell) {}

    private ResultTables() {}

    /** The paper's statistics of each cell. */
    public static Table summary(List<InstanceResults> instances) {
        return summaryLayout().of(entrants(instances)).withoutEmptyColumns();
    }

    /** The same, with what each result has cost and how often it reached its target. */
    public static Table summaryWithEffort(List<InstanceResults> instances, Effort effort) {
        TableLayout<Entrant> layout = summaryLayout()
                .number(
                        "Success rate %",
                        row -> row.cell
                                .figure(Metric.SUCCESS_RATE)
                                .map(rate -> Numbers.fixed(rate, 1))
                                .orElse(""));
        return withEffort(layout, effort, row -> List.of(row.cell))
                .of(entrants(instances))
                .withoutEmptyColumns();
    }

    /** Evaluations always, and seconds too where the report may have them. */
    private static <T> TableLayout<T> withEffort(
            TableLayout<T> layout, Effort leading, Function<T, List<CellSummary>> cells) {
        for (Effort effort : EnumSet.of(Effort.EVALUATIONS, leading)) {
            layout.number(
                    effort.title(),
                    row -> effort.meanOf(cells.apply(row)).map(effort::format).orElse(""));
        }
        return layout;
    }

    private static List<Entrant> entrants(List<InstanceResults> instances) {
        List<Entrant> rows = new ArrayList<>();
        for (InstanceResults instance : instances) {
            instance.cells().forEach(cell -> rows.add(new Entrant(instance, cell)));
        }
        return rows;
    }

    private static TableLayout<Entrant> summaryLayout() {
        return new TableLayout<Entrant>()
                .text("Instance", row -> row.instance.benchmark().name())
                .text("Algorithm", row -> row.cell.label())
                .integer("Runs", row -> row.cell.sample().size())
                .number("Best", row -> row.cell.sample().best().toPlainString())
                .entry("Mean", row -> markedMean(row.instance, row.cell))
                .number("Median", row -> row.cell.sample().median().toPlainString())
                .number("Worst", row -> row.cell.sample().worst().toPlainString())
                .number("Std. dev.", row -> fixed(row.cell, Metric.STD_DEV, 2))
                .number("Best gap %", row -> fixed(row.cell, Metric.BEST_GAP, 2))
                .number("Mean gap %", row -> fixed(row.cell, Metric.MEAN_GAP, 2))
                .number("Proved lower bound", row -> provenBound(row.cell));
    }

    private static String provenBound(CellSummary cell) {
        return cell.runs().provenBound().map(cell.benchmark().scale()::format).orElse("");
    }

    /** A time is shown with so many decimals beyond those of the durations. */
    static String fixed(CellSummary cell, Metric metric, int moreDecimals) {
        int decimals =
                moreDecimals + (metric.isGap() ? 0 : cell.sample().scale().decimals());
        return cell.figure(metric).map(value -> Numbers.fixed(value, decimals)).orElse("");
    }

    /** Returns the mean with the marks that {@link #LEGEND} explains. */
    static Table.Entry markedMean(InstanceResults instance, CellSummary cell) {
        String dagger = instance.isSignificantlyBehind(cell) ? "†" : "";
        boolean isBestOfSeveral = instance.cells().size() > 1 && instance.isBest(cell);
        return number(dagger + fixed(cell, Metric.MEAN, 1)).in(isBestOfSeveral ? Table.Tone.BEST : Table.Tone.PLAIN);
    }

    /** An algorithm's results on all the instances that it ran on. */
    private record Standing(String label, List<Entrant> cells) {
        static Standing of(String label, ExperimentResults results) {
            List<Entrant> cells = new ArrayList<>();
            for (InstanceResults instance : results.instances()) {
                results.find(instance, label).ifPresent(cell -> cells.add(new Entrant(instance, cell)));
            }
            return new Standing(label, cells);
        }

        long lowestMeans() {
            return cells.stream().filter(row -> row.instance.isBest(row.cell)).count();
        }

        /** Leaves out the instances with no best known makespan. */
        private List<Double> gaps(Metric metric) {
            return cells.stream()
                    .map(row -> row.cell.figure(metric))
                    .flatMap(Optional::stream)
                    .toList();
        }

        String bestKnownReached() {
            List<Double> gaps = gaps(Metric.BEST_GAP);
            long reached = gaps.stream().filter(gap -> gap <= 0).count();
            return gaps.isEmpty() ? "" : Long.toString(reached);
        }

        String meanGap() {
            OptionalDouble mean = gaps(Metric.MEAN_GAP).stream()
                    .mapToDouble(Double::doubleValue)
                    .average();
            return mean.isEmpty() ? "" : Numbers.fixed(mean.getAsDouble(), 3);
        }
    }

    /** Each algorithm across the instances. */
    public static Table standings(ExperimentResults results) {
        List<Standing> rows = results.experiment().labels().stream()
                .map(label -> Standing.of(label, results))
                .toList();
        TableLayout<Standing> layout = new TableLayout<Standing>()
                .text("Algorithm", Standing::label)
                .integer("Instances", row -> row.cells().size());
        Optional<AlgorithmRanking> ranking = results.ranking();
        if (ranking.isPresent()) {
            layout.number("Mean rank", row -> meanRank(ranking.get(), row.label()))
                    .integer("Lowest mean on", Standing::lowestMeans);
        }
        layout.number("Best known reached on", Standing::bestKnownReached).number("Mean gap %", Standing::meanGap);
        return withEffort(
                        layout,
                        Effort.of(results.experiment()),
                        row -> row.cells().stream().map(Entrant::cell).toList())
                .of(rows)
                .withoutEmptyColumns();
    }

    private static String meanRank(AlgorithmRanking ranking, String label) {
        return ranking.meanRank(label).map(rank -> Numbers.fixed(rank, 2)).orElse("");
    }

    public static Table pairs(AlgorithmRanking ranking) {
        return new TableLayout<AlgorithmRanking.Pair>()
                .text("Algorithm", AlgorithmRanking.Pair::second)
                .text("Against", AlgorithmRanking.Pair::first)
                .number("p", pair -> Numbers.probability(pair.p()))
                .text("Significantly behind", pair -> pair.isSignificant() ? "yes" : "no")
                .of(ranking.pairs().stream().limit(Table.MOST_SHOWN_ROWS).toList());
    }

    public static Table pairs(InstanceResults instance) {
        return new TableLayout<InstanceResults.Pair>()
                .text("Algorithm", pair -> pair.worse().label())
                .text("Against", pair -> pair.better().label())
                .number("Difference", ResultTables::difference)
                .number("p", pair -> Numbers.probability(pair.p()))
                .number("Effect size A", pair -> Numbers.fixed(pair.effect(), 2))
                .text("Significant", pair -> pair.isSignificant() ? "yes" : "no")
                .of(instance.pairs());
    }

    private static String difference(InstanceResults.Pair pair) {
        BigDecimal percent = pair.worse().sample().percentAbove(pair.better().sample());
        return Numbers.signedPercent(percent.doubleValue());
    }
}
