package org.jssp.plugin.internal.report;

import java.util.Map;
import java.util.TreeMap;
import org.jssp.plugin.internal.analysis.Measured;
import org.jssp.plugin.internal.chart.Gantt;
import org.jssp.plugin.internal.spec.Benchmark;
import org.jssp.plugin.internal.support.Resources;
import org.jssp.solver.internal.model.NamedInstance;

/** The files of one report while it is being made, by their paths in its folder. */
final class ReportFiles {
    final Map<String, String> texts =
            new TreeMap<>(Map.of("style.css", Page.STYLE, "icon.svg", Resources.text(Page.class, "icon.svg")));
    private final FileNames instanceNames = new FileNames();
    private final FileNames otherNames = new FileNames();

    String stemOf(Benchmark benchmark) {
        return instanceNames.of(benchmark.name());
    }

    /** Keeps a chart as a file of its own too. */
    Page.Figure figure(String name, String svg, String caption, boolean wide) {
        String path = "figures/" + otherNames.of(name) + ".svg";
        texts.put(path, svg);
        return new Page.Figure(svg, caption, path, wide);
    }

    /** Keeps a cell's best schedule, and returns its path. */
    String schedule(Measured cell) {
        String path = "schedules/" + stemOf(cell.cell().benchmark()) + "/" + otherNames.of(cell.label()) + ".csv";
        texts.put(
                path,
                Exports.schedule(cell.cell().benchmark().shop(), cell.runs().best()));
        return path;
    }

    Page.Figure gantt(String name, Measured cell) {
        NamedInstance shop = cell.cell().benchmark().shop();
        return figure(
                name,
                Gantt.of(shop, cell.runs().best()),
                "The best schedule: " + cell.label() + ", run " + cell.runs().bestRun() + ". "
                        + (Gantt.isDetailed(shop.instance())
                                ? "Bars carry their job's name; point at one for its times."
                                : "There are too many operations to draw singly, so shades show how busy the machines are."),
                true);
    }
}
