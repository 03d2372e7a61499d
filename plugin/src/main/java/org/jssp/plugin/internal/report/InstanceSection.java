package org.jssp.plugin.internal.report;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jssp.plugin.internal.analysis.Contest;
import org.jssp.plugin.internal.analysis.Measured;
import org.jssp.plugin.internal.chart.Distributions;
import org.jssp.plugin.internal.chart.Marker;
import org.jssp.plugin.internal.chart.Pen;
import org.jssp.plugin.internal.chart.Series;
import org.jssp.plugin.internal.chart.Trends;
import org.jssp.plugin.internal.run.CellResult;
import org.jssp.plugin.internal.spec.Benchmark;
import org.jssp.plugin.internal.spec.Cell;
import org.jssp.plugin.internal.spec.Experiment;
import org.jssp.plugin.internal.spec.Metric;
import org.jssp.plugin.internal.support.Numbers;
import org.jssp.solver.internal.ga.GeneticAlgorithm;
import org.jssp.solver.internal.run.Curve;

/** The detail of one instance: its statistics, its tests and its charts. */
record InstanceSection(Contest contest, Experiment experiment, Map<String, Pen> pens, ReportFiles files) {
    static final int MOST_OVERLAID = 7;
    private static final int MOST_BOXES = 60;

    /** Takes further charts to set among its own. */
    void addTo(Page page, List<Page.Figure> further) {
        Benchmark benchmark = contest.benchmark();
        page.paragraph(benchmark.instance() + "."
                + benchmark.entry().map(entry -> " By " + entry.authors() + ".").orElse("")
                + benchmark
                        .bestKnown()
                        .map(best -> " Best known makespan: " + best
                                + benchmark
                                        .entry()
                                        .filter(entry -> entry.upper() == best)
                                        .map(entry -> entry.lower() == best
                                                ? ", which is optimal."
                                                : "; lower bound: " + entry.lower() + ".")
                                        .orElse("."))
                        .orElse(""));
        page.table(ResultTables.summary(List.of(contest)));
        if (!contest.pairs().isEmpty()) {
            page.note(ResultTables.MARKS);
        }
        page.figures(Stream.concat(figures().stream(), further.stream())
                .sorted(Comparator.comparing(Page.Figure::wide))
                .toList());
        if (contest.cells().size() > MOST_OVERLAID) {
            page.note("The overlaid charts show the " + MOST_OVERLAID + " algorithms with the lowest means.");
        }
        page.heading("Best schedules as CSV");
        page.links(contest.cells().stream()
                .map(cell -> new Page.Link(cell.label(), page.root() + files.schedule(cell)))
                .toList());
        if (!contest.pairs().isEmpty()) {
            page.heading("Tests between the algorithms");
            page.table(ResultTables.pairs(contest));
            page.note(
                    "Two-sided Mann-Whitney tests, with Holm's correction. Vargha and Delaney's A is the chance that a run of the first algorithm beats one of the second.");
        }
    }

    private List<Measured> best(int most) {
        Set<Measured> chosen = Set.copyOf(contest.ranked().stream().limit(most).toList());
        return contest.cells().stream().filter(chosen::contains).toList();
    }

    private <T> List<Series<T>> series(List<Measured> cells, Function<Measured, T> data) {
        return cells.stream()
                .map(cell -> new Series<>(requireNonNull(pens.get(cell.label())), data.apply(cell)))
                .toList();
    }

    private List<Page.Figure> figures() {
        String stem = files.stemOf(contest.benchmark());
        List<Measured> overlaid = best(MOST_OVERLAID);
        List<Marker> markers = markers();
        int traced = overlaid.stream()
                .mapToInt(cell -> cell.runs().tracedRuns())
                .max()
                .orElseThrow();
        String band = ": median and quartiles of "
                + (overlaid.stream().anyMatch(cell -> cell.cell().runs() > traced) ? "the first " : "")
                + Numbers.count(traced, "run") + ".";
        List<Page.Figure> figures = new ArrayList<>();
        figures.add(files.figure(
                stem + " boxes",
                Distributions.boxes(series(best(MOST_BOXES), Measured::sample), markers),
                "Makespans: median, quartiles, and whiskers to 1.5 times the box.",
                false));
        figures.add(files.figure(
                stem + " histogram",
                Distributions.histogram(series(overlaid, Measured::sample), markers),
                "How many runs ended at each makespan.",
                false));
        figures.add(files.figure(
                stem + " convergence",
                Trends.convergence(series(overlaid, cell -> cell.runs().convergence()), this::evaluations, markers),
                "The best makespan so far" + band,
                false));
        // The chart takes its file name before any series can.
        Measured shortest = Collections.min(
                contest.cells(), Comparator.comparingInt(cell -> cell.sample().best()));
        Page.Figure gantt = files.gantt(stem + " gantt", shortest.runs());
        overlaid.stream()
                .flatMap(cell -> cell.runs().seriesNames().stream())
                .distinct()
                .forEach(name -> recorded(name, overlaid)
                        .ifPresent(svg ->
                                figures.add(files.figure(stem + " " + name, svg, describe(name) + band, false))));
        figures.add(gantt);
        return figures;
    }

    private long evaluations(Pen pen) {
        CellResult runs = contest.cell(pen.label()).orElseThrow().runs();
        return IntStream.rangeClosed(1, runs.tracedRuns())
                .mapToLong(runs::evaluations)
                .max()
                .orElseThrow();
    }

    private static String describe(String series) {
        return switch (series) {
            case GeneticAlgorithm.DIVERSITY ->
                "Diversity, the share of expressed genes in which two individuals differ";
            case GeneticAlgorithm.NICHE_COUNT -> "The mean niche count, by which sharing divides fitness";
            default -> series;
        };
    }

    private Optional<String> recorded(String name, List<Measured> cells) {
        List<Series<List<Curve>>> curves = series(
                        cells,
                        cell -> cell.runs().series(name).stream()
                                .filter(curve -> !curve.points().isEmpty())
                                .toList())
                .stream()
                .filter(each -> !each.data().isEmpty())
                .toList();
        List<JsonNode> settings = cells.stream()
                .filter(cell -> !cell.runs().series(name).isEmpty())
                .<JsonNode>map(cell -> cell.cell().variant().parameters())
                .toList();
        List<Marker> transitions = settings.stream()
                .filter(each -> each.path("scaling").asText().equals("time-dependent"))
                .map(each -> each.path("transitionGeneration").asInt())
                .distinct()
                .map(generation -> new Marker("transition generation " + generation, generation, false))
                .toList();
        String title = name.equals(GeneticAlgorithm.DIVERSITY)
                ? "Diversity (share of genes)"
                : name.equals(GeneticAlgorithm.NICHE_COUNT) ? "Mean niche count (individuals)" : name;
        return curves.isEmpty()
                ? Optional.empty()
                : Optional.of(Trends.recorded(
                        title,
                        settings.stream().allMatch(each -> each.has("generations")) ? "Generation" : "Step",
                        curves,
                        transitions));
    }

    /** The best known makespan, and the tightest few thresholds as makespans. */
    private List<Marker> markers() {
        Optional<Integer> bestKnown = contest.benchmark().bestKnown();
        Map<Marker, List<Cell>> limits = experiment.thresholds().stream()
                .filter(threshold -> threshold.cell().benchmark().equals(contest.benchmark())
                        && threshold.metric() != Metric.STD_DEV)
                .collect(Collectors.groupingBy(
                        threshold -> new Marker(
                                threshold.metric().key() + " ≤ "
                                        + threshold.limit().toPlainString()
                                        + (threshold.metric().isGap() ? "%" : ""),
                                threshold.metric().isGap()
                                        ? bestKnown.orElseThrow()
                                                * (1 + threshold.limit().doubleValue() / 100)
                                        : threshold.limit().doubleValue(),
                                true),
                        LinkedHashMap::new,
                        Collectors.mapping(Experiment.Threshold::cell, Collectors.toList())));
        Stream<Marker> named = limits.entrySet().stream()
                .map(limit -> new Marker(
                        (limit.getValue().size() < contest.cells().size()
                                        ? limit.getValue().stream()
                                                .map(cell -> cell.variant().family())
                                                .distinct()
                                                .collect(joining(", ", "", ": "))
                                        : "")
                                + limit.getKey().label(),
                        limit.getKey().value(),
                        true));
        return Stream.concat(
                        bestKnown.map(best -> new Marker("best known " + best, best, false)).stream(),
                        named.sorted(Comparator.comparingDouble(Marker::value)).limit(3))
                .toList();
    }
}
