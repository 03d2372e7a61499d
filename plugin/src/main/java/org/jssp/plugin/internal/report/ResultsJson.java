package org.jssp.plugin.internal.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jssp.plugin.internal.analysis.Analysis;
import org.jssp.plugin.internal.analysis.Contest;
import org.jssp.plugin.internal.analysis.Measured;
import org.jssp.plugin.internal.gate.Check;
import org.jssp.plugin.internal.gate.History;
import org.jssp.plugin.internal.gate.Verdict;
import org.jssp.plugin.internal.run.Overrun;
import org.jssp.plugin.internal.spec.Cell;
import org.jssp.plugin.internal.spec.Experiment;
import org.jssp.plugin.internal.spec.Metric;
import org.jssp.plugin.internal.support.Json;
import org.jssp.plugin.internal.support.Numbers;

/** Writes {@code results.json}. Other programs read it, so a field may be added but never changed or removed. */
final class ResultsJson {
    private static final int FORMAT = 1;

    /** A seed is text, as many JSON readers would round 64 bits. */
    record Run(int run, String seed, int makespan) {}

    private ResultsJson() {}

    static void write(Analysis analysis, Verdict verdict, OutputStream out) throws IOException {
        Experiment experiment = analysis.experiment();
        ObjectNode root = Json.object()
                .put("format", FORMAT)
                .put("experiment", experiment.name())
                .put("title", experiment.title())
                .put("passed", verdict.passed());
        root.putPOJO("cells", oneAtATime(analysis.cells(), ResultsJson::cell));
        root.putPOJO("checks", oneAtATime(verdict.checks(), ResultsJson::check));
        List<Contest.Pair> pairs = analysis.contests().stream()
                .flatMap(contest -> contest.pairs().stream())
                .toList();
        root.putPOJO("comparisons", oneAtATime(pairs, ResultsJson::comparison));
        analysis.ranking().ifPresent(ranking -> root.set("ranking", ranking(ranking)));
        root.putPOJO("warnings", verdict.warnings());
        root.putPOJO("notes", verdict.notes());
        root.putPOJO("history", oneAtATime(verdict.histories(), ResultsJson::history));
        root.putPOJO("overruns", oneAtATime(analysis.overruns(), ResultsJson::overrun));
        Json.writeIndented(root, 4, out);
    }

    /** Returns a list whose items are made as they are written, so that they are never all in memory. */
    private static <T> Iterable<ObjectNode> oneAtATime(List<T> items, Function<T, ObjectNode> toJson) {
        return () -> items.stream().map(toJson).iterator();
    }

    private static ObjectNode comparison(Contest.Pair pair) {
        return Json.object()
                .put("instance", pair.better().cell().benchmark().name())
                .put("algorithm", pair.better().label())
                .put("rival", pair.worse().label())
                .put("p", pair.p())
                .put("effect", pair.effect());
    }

    private static ObjectNode ranking(Analysis.Ranking ranking) {
        ObjectNode node = Json.object().put("friedmanP", ranking.test().p());
        ObjectNode ranks = node.putObject("meanRanks");
        for (int i = 0; i < ranking.labels().size(); i++) {
            ranks.put(ranking.labels().get(i), ranking.test().meanRanks().get(i));
        }
        return node;
    }

    private static ObjectNode history(History history) {
        return Json.object()
                .put("instance", history.id().instance())
                .put("algorithm", history.id().algorithm())
                .put("drift", history.drift())
                .putPOJO("recordings", history.recordings());
    }

    private static ObjectNode overrun(Overrun overrun) {
        return Json.object()
                .put("instance", overrun.cell().benchmark().name())
                .put("algorithm", overrun.cell().label())
                .put("run", overrun.run())
                .put("timeLimit", overrun.limitSeconds())
                .put("seconds", Numbers.significant(overrun.seconds(), 6));
    }

    private static ObjectNode cell(Measured measured) {
        Cell cell = measured.cell();
        ObjectNode node = Json.object()
                .put("instance", cell.benchmark().name())
                .put("algorithm", cell.label())
                .put("digest", cell.benchmark().digest());
        cell.benchmark().bestKnown().ifPresent(best -> node.put("bestKnown", best));
        cell.variant().revision().ifPresent(revision -> node.put("revision", revision));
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
