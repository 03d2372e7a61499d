package org.jssp.plugin.internal.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jssp.plugin.internal.analysis.Analysis;
import org.jssp.plugin.internal.analysis.Measured;
import org.jssp.plugin.internal.gate.Check;
import org.jssp.plugin.internal.gate.Verdict;
import org.jssp.plugin.internal.spec.Cell;
import org.jssp.plugin.internal.spec.Experiment;
import org.jssp.plugin.internal.spec.Metric;
import org.jssp.plugin.internal.support.Json;

/** Writes {@code results.json}. Other programs read it, so a field may be added but never changed or removed. */
final class ResultsJson {
    private static final int FORMAT = 1;

    /** A seed is text, as many JSON readers would round 64 bits. */
    record Run(int run, String seed, int makespan) {}

    private ResultsJson() {}

    static String of(Analysis analysis, Verdict verdict) {
        Experiment experiment = analysis.experiment();
        ObjectNode root = Json.object()
                .put("format", FORMAT)
                .put("experiment", experiment.name())
                .put("title", experiment.title())
                .put("passed", verdict.passed());
        root.putArray("cells")
                .addAll(analysis.cells().stream().map(ResultsJson::cell).toList());
        root.putArray("checks")
                .addAll(verdict.checks().stream().map(ResultsJson::check).toList());
        ArrayNode comparisons = root.putArray("comparisons");
        analysis.contests()
                .forEach(contest -> contest.pairs()
                        .forEach(pair -> comparisons
                                .addObject()
                                .put("instance", contest.benchmark().name())
                                .put("algorithm", pair.better().label())
                                .put("rival", pair.worse().label())
                                .put("p", pair.p())
                                .put("effect", pair.effect())));
        analysis.ranking().ifPresent(ranking -> {
            ObjectNode ranks = root.putObject("ranking")
                    .put("friedmanP", ranking.test().p())
                    .putObject("meanRanks");
            IntStream.range(0, ranking.labels().size())
                    .forEach(i -> ranks.put(
                            ranking.labels().get(i), ranking.test().meanRanks().get(i)));
        });
        return Json.indented(root, 4);
    }

    private static ObjectNode cell(Measured measured) {
        Cell cell = measured.cell();
        ObjectNode node = Json.object()
                .put("instance", cell.benchmark().name())
                .put("algorithm", cell.label())
                .put("digest", cell.benchmark().digest());
        cell.benchmark().bestKnown().ifPresent(best -> node.put("bestKnown", best));
        node.set("parameters", cell.parameters());
        node.putPOJO(
                "runs",
                IntStream.rangeClosed(1, cell.runs())
                        .mapToObj(run -> new Run(
                                run,
                                Long.toString(cell.seed(run)),
                                measured.runs().makespan(run)))
                        .toList());
        ObjectNode summary = node.putObject("summary");
        Arrays.stream(Metric.values())
                .forEach(metric -> measured.figure(metric).ifPresent(figure -> summary.put(metric.key(), figure)));
        summary.put("best", measured.sample().best())
                .put("worst", measured.sample().worst());
        return node.putPOJO("bestSchedule", measured.runs().best().starts());
    }

    private static ObjectNode check(Check check) {
        ObjectNode node = Json.object()
                .put("instance", check.instance())
                .put("algorithm", check.algorithm())
                .put("metric", check.metric())
                .put("limit", check.limit())
                .put("actual", check.actual())
                .put("passed", check.passed());
        check.evidence().forEach(node::putPOJO);
        return node.put("message", check.detail());
    }
}
