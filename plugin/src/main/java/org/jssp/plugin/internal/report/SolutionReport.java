package org.jssp.plugin.internal.report;

import java.util.List;
import java.util.Map;
import org.jssp.plugin.internal.analysis.Measured;
import org.jssp.plugin.internal.spec.Benchmark;
import org.jssp.plugin.internal.support.Json;
import org.jssp.plugin.internal.support.Numbers;
import org.jssp.solver.internal.model.LowerBound;

/** The files of {@code solve}: one schedule as CSV, and a page with its Gantt chart. */
public final class SolutionReport {
    private SolutionReport() {}

    /** Returns the makespan and its gap in a sentence. */
    public static String headline(Benchmark benchmark, int makespan) {
        int bound = LowerBound.of(benchmark.instance());
        return benchmark.name() + ": makespan " + makespan
                + benchmark
                        .bestKnown()
                        .map(best ->
                                ", gap " + Numbers.fixed(benchmark.gap(makespan).orElseThrow(), 2)
                                        + "% to the best known " + best)
                        .orElseGet(() -> makespan == bound
                                ? ", which is optimal"
                                : ", gap " + Numbers.fixed(100.0 * (makespan - bound) / bound, 2)
                                        + "% to the lower bound " + bound);
    }

    public static void write(Measured cell, OutputFolder output) {
        ReportFiles files = new ReportFiles();
        Page page = new Page("A schedule for " + cell.cell().benchmark().name(), "");
        page.banner(true, headline(cell.cell().benchmark(), cell.sample().best()));
        page.paragraph(cell.cell().benchmark().instance() + ". The best of "
                + Numbers.count(cell.cell().runs(), "run") + " with the settings "
                + Json.compact(cell.cell().parameters()) + ".");
        page.figures(List.of(files.gantt("gantt", cell)));
        page.links(List.of(new Page.Link("schedule.csv", "schedule.csv")));
        files.texts.putAll(Map.of(
                "index.html",
                page.render(),
                "schedule.csv",
                Exports.schedule(cell.cell().benchmark().shop(), cell.runs().best())));
        output.clear("");
        output.write(files.texts);
    }
}
