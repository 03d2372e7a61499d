package org.jssp.plugin.internal.report;

import org.jssp.plugin.internal.analysis.Measured;
import org.jssp.plugin.internal.chart.Gantt;
import org.jssp.plugin.internal.run.CellResult;
import org.jssp.plugin.internal.spec.Benchmark;
import org.jssp.plugin.internal.support.AtomicFiles;
import org.jssp.plugin.internal.support.Resources;
import org.jssp.solver.internal.model.NamedInstance;

/** Writes the files of one report as they are made, so that a large report needs little memory. */
final class ReportFiles {
    private static final String ICON = Resources.text(Page.class, "icon.svg");

    private final OutputFolder.Editor output;
    private final String folder;
    private final FileNames instanceNames = new FileNames();
    private final FileNames otherNames = new FileNames();

    /** Takes the report's folder, with a slash at its end, or empty text. It writes the files that every page needs. */
    ReportFiles(OutputFolder.Editor output, String folder) {
        this.output = output;
        this.folder = folder;
        write("style.css", Page.STYLE);
        write("icon.svg", ICON);
    }

    void write(String path, String text) {
        output.write(folder + path, text);
    }

    void write(String path, AtomicFiles.Content content) {
        output.write(folder + path, content);
    }

    String stemOf(Benchmark benchmark) {
        return instanceNames.of(benchmark.name());
    }

    /** Keeps a chart as a file of its own too. */
    Page.Figure figure(String name, String svg, String caption, boolean wide) {
        String path = "figures/" + otherNames.another(name) + ".svg";
        write(path, svg);
        return new Page.Figure(svg, caption, path, wide);
    }

    /** Keeps a cell's best schedule, and returns its path. */
    String schedule(Measured cell) {
        String path = "schedules/" + stemOf(cell.cell().benchmark()) + "/" + otherNames.of(cell.label()) + ".csv";
        write(path, Exports.schedule(cell.cell().benchmark().shop(), cell.runs().best()));
        return path;
    }

    Page.Figure gantt(String name, CellResult cell) {
        NamedInstance shop = cell.cell().benchmark().shop();
        return figure(
                name,
                Gantt.of(shop, cell.best()),
                "The best schedule: " + cell.cell().label() + ", run " + cell.bestRun() + ". "
                        + (Gantt.isDetailed(shop.instance())
                                ? "Bars carry their job's name; point at one for its times."
                                : "There are too many operations to draw singly, so shades show how busy the machines are."),
                true);
    }
}
