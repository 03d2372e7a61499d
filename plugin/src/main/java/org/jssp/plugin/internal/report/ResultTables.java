package org.jssp.plugin.internal.report;

import static org.jssp.plugin.internal.table.Table.Entry.number;
import static org.jssp.plugin.internal.table.Table.Entry.text;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jssp.plugin.internal.analysis.Analysis;
import org.jssp.plugin.internal.analysis.Contest;
import org.jssp.plugin.internal.analysis.Measured;
import org.jssp.plugin.internal.spec.Benchmark;
import org.jssp.plugin.internal.spec.Metric;
import org.jssp.plugin.internal.support.Numbers;
import org.jssp.plugin.internal.table.Table;
import org.jssp.plugin.internal.table.Table.Entry;
import org.jssp.plugin.internal.table.Table.Tone;

/** The tables of makespans, for the page, the summaries and the console. */
public final class ResultTables {
    static final String MARKS =
            "Bold: the lowest mean. †: significantly worse than it (two-sided Mann-Whitney test at 0.05, with Holm's correction on each instance).";

    private ResultTables() {}

    /** The paper's statistics of each cell. */
    public static Table summary(List<Contest> contests) {
        return Table.of(
                        List.of(
                                "Instance",
                                "Algorithm",
                                "Runs",
                                "Best",
                                "Mean",
                                "Median",
                                "Worst",
                                "Std. dev.",
                                "Best gap %",
                                "Mean gap %"),
                        contests.stream()
                                .flatMap(contest -> contest.cells().stream()
                                        .map(cell -> List.of(
                                                text(contest.benchmark().name()),
                                                text(cell.label()),
                                                number(cell.sample().size()),
                                                number(cell.sample().best()),
                                                marked(contest, cell, fixed(cell, Metric.MEAN, 1)),
                                                number(Numbers.plain(
                                                        cell.sample().quantile(0.5))),
                                                number(cell.sample().worst()),
                                                number(fixed(cell, Metric.STD_DEV, 2)),
                                                number(fixed(cell, Metric.BEST_GAP, 2)),
                                                number(fixed(cell, Metric.MEAN_GAP, 2))))))
                .withoutEmptyColumns();
    }

    private static String fixed(Measured cell, Metric metric, int decimals) {
        return cell.figure(metric).map(value -> Numbers.fixed(value, decimals)).orElse("");
    }

    private static Entry marked(Contest contest, Measured cell, String figure) {
        return number((contest.isSignificantlyBehind(cell) ? "†" : "") + figure)
                .in(contest.cells().size() > 1 && contest.isBest(cell) ? Tone.BEST : Tone.PLAIN);
    }

    /** The mean makespans, instances by algorithms; turned if that is narrower. */
    static Table matrix(Analysis analysis, Function<Benchmark, String> link) {
        List<String> labels = analysis.experiment().labels();
        if (labels.size() > Math.max(5, analysis.contests().size())) {
            Stream<List<Entry>> links = Stream.of(Stream.concat(
                            Stream.of(text("")),
                            analysis.contests().stream()
                                    .map(contest -> number("detail").linkedTo(link.apply(contest.benchmark()))))
                    .toList());
            return Table.of(
                    Stream.concat(
                                    Stream.of("Algorithm"),
                                    analysis.contests().stream()
                                            .map(contest -> contest.benchmark().name()))
                            .toList(),
                    Stream.concat(
                            labels.stream()
                                    .map(label -> Stream.concat(
                                                    Stream.of(text(label)),
                                                    analysis.contests().stream()
                                                            .map(contest -> mean(analysis, contest, label)))
                                            .toList()),
                            links));
        }
        return Table.of(
                        Stream.concat(Stream.of("Instance", "Size", "Best known"), labels.stream())
                                .toList(),
                        analysis.contests().stream().map(contest -> {
                            Benchmark benchmark = contest.benchmark();
                            return Stream.concat(
                                            Stream.of(
                                                    text(benchmark.name()).linkedTo(link.apply(benchmark)),
                                                    number(benchmark.instance().jobs() + "×"
                                                            + benchmark
                                                                    .instance()
                                                                    .machines()),
                                                    number(benchmark
                                                            .bestKnown()
                                                            .map(String::valueOf)
                                                            .orElse(""))),
                                            labels.stream().map(label -> mean(analysis, contest, label)))
                                    .toList();
                        }))
                .withoutEmptyColumns();
    }

    private static Entry mean(Analysis analysis, Contest contest, String label) {
        return analysis.find(contest, label)
                .map(cell -> marked(contest, cell, fixed(cell, Metric.MEAN, 1)))
                .orElse(number(""));
    }

    /** Each algorithm across the instances. */
    public static Table standings(Analysis analysis) {
        Optional<Analysis.Ranking> ranking = analysis.ranking();
        return Table.of(
                        List.of(
                                "Algorithm",
                                "Instances",
                                "Mean rank",
                                "Lowest mean on",
                                "Best known reached on",
                                "Mean gap %"),
                        analysis.experiment().labels().stream().map(label -> {
                            List<Contest> entered = analysis.contests().stream()
                                    .filter(contest ->
                                            analysis.find(contest, label).isPresent())
                                    .toList();
                            List<Measured> bounded = entered.stream()
                                    .flatMap(contest -> analysis.find(contest, label).stream())
                                    .filter(cell ->
                                            cell.cell().benchmark().bestKnown().isPresent())
                                    .toList();
                            String rank = ranking.filter(found -> found.labels().contains(label))
                                    .map(found -> Numbers.fixed(
                                            found.test()
                                                    .meanRanks()
                                                    .get(found.labels().indexOf(label)),
                                            2))
                                    .orElse("");
                            return List.of(
                                    text(label),
                                    number(entered.size()),
                                    number(rank),
                                    number(
                                            ranking.isEmpty()
                                                    ? ""
                                                    : Long.toString(entered.stream()
                                                            .filter(contest ->
                                                                    contest.isBest(analysis.find(contest, label)
                                                                            .orElseThrow()))
                                                            .count())),
                                    number(
                                            bounded.isEmpty()
                                                    ? ""
                                                    : Long.toString(bounded.stream()
                                                            .filter(cell -> cell.figure(Metric.BEST_GAP)
                                                                            .orElseThrow()
                                                                    <= 0)
                                                            .count())),
                                    number(
                                            bounded.isEmpty()
                                                    ? ""
                                                    : Numbers.fixed(
                                                            bounded.stream()
                                                                    .mapToDouble(cell -> cell.figure(Metric.MEAN_GAP)
                                                                            .orElseThrow())
                                                                    .average()
                                                                    .orElseThrow(),
                                                            3)));
                        }))
                .withoutEmptyColumns();
    }

    static Table pairs(Contest contest) {
        return Table.of(
                List.of("Lower mean", "Higher mean", "Difference", "p", "Effect size A", "Significant"),
                contest.pairs().stream()
                        .map(pair -> List.of(
                                text(pair.better().label()),
                                text(pair.worse().label()),
                                number(Numbers.signedPercent(pair.worse()
                                        .sample()
                                        .percentAbove(pair.better().sample())
                                        .doubleValue())),
                                number(Numbers.probability(pair.p())),
                                number(Numbers.fixed(pair.effect(), 2)),
                                text(pair.isSignificant() ? "yes" : "no"))));
    }

    /** Published figures, each after the measured one. */
    static Table references(Analysis analysis) {
        List<Metric> metrics = List.of(Metric.BEST, Metric.MEAN, Metric.MEDIAN, Metric.WORST, Metric.STD_DEV);
        return Table.of(
                        List.of(
                                "Instance",
                                "Algorithm",
                                "Source",
                                "Best",
                                "Mean",
                                "Median",
                                "Worst",
                                "Std. dev.",
                                "Mean differs by"),
                        analysis.experiment().references().stream()
                                .flatMap(reference -> analysis.cells().stream()
                                        .filter(cell ->
                                                cell.cell().benchmark().name().equals(reference.instance())
                                                        && (reference.algorithm() == null
                                                                || cell.cell()
                                                                        .variant()
                                                                        .answersTo(reference.algorithm())))
                                        .map(cell -> {
                                            List<Entry> row = new ArrayList<>(List.of(
                                                    text(reference.instance()),
                                                    text(cell.label()),
                                                    text(reference.label())));
                                            metrics.forEach(metric -> row.add(number(Optional.ofNullable(
                                                            reference.figures().get(metric))
                                                    .map(published -> Numbers.trimmed(new BigDecimal(fixed(
                                                                            cell,
                                                                            metric,
                                                                            metric == Metric.STD_DEV ? 2 : 1)))
                                                                    .toPlainString()
                                                            + " / " + published.toPlainString())
                                                    .orElse(""))));
                                            row.add(number(Optional.ofNullable(
                                                            reference.figures().get(Metric.MEAN))
                                                    .filter(mean -> mean.signum() > 0)
                                                    .map(mean -> Numbers.signedPercent(
                                                            100 * (cell.sample().mean() / mean.doubleValue() - 1)))
                                                    .orElse("")));
                                            return row;
                                        })))
                .withoutEmptyColumns();
    }
}
