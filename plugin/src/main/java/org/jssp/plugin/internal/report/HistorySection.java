package org.jssp.plugin.internal.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jssp.plugin.internal.chart.LineCharts;
import org.jssp.plugin.internal.chart.Series;
import org.jssp.plugin.internal.chart.SeriesStyle;
import org.jssp.plugin.internal.gate.BaselineHistory;
import org.jssp.plugin.internal.support.Numbers;
import org.jssp.plugin.internal.table.Table;
import org.jssp.plugin.internal.table.TableLayout;

/** The cells' means over all recordings of the baseline, and how far they have drifted from the best. */
final class HistorySection implements ReportSection {
    private static final int MOST_LABELS = 8;

    @Override
    public void addTo(HtmlPage page, ReportData report) {
        List<BaselineHistory> byDrift = report.verdict().histories().stream()
                .sorted(Comparator.comparingDouble(BaselineHistory::drift).reversed())
                .toList();
        if (byDrift.isEmpty()) {
            return;
        }
        page.section("history", "History of the baseline");
        page.paragraph(
                "Each accepted loss may be small, and their sum large. The drift is how far this build's mean lies above that of the best recording.");
        page.tableFoldedIfLong(table(byDrift), "The drift of each cell");
        page.figures(List.of(chart(byDrift, report.files())));
    }

    private static Table table(List<BaselineHistory> histories) {
        return new TableLayout<BaselineHistory>()
                .text("Instance", history -> history.id().instance())
                .text("Algorithm", history -> history.id().algorithm())
                .integer("Recordings", history -> history.recordings().size())
                .number("Best recording", history -> rounded(history, history.bestMean()))
                .number("Baseline", history -> rounded(history, history.baselineMean()))
                .number("This build", history -> rounded(history, history.mean()))
                .number("Drift", history -> Numbers.signedPercent(history.drift()))
                .of(histories);
    }

    private static String rounded(BaselineHistory history, BigDecimal mean) {
        return mean.setScale(history.scale().decimals() + 1, RoundingMode.HALF_EVEN)
                .toPlainString();
    }

    /** The lines end together, at this build. A cell that was added later begins further right. */
    private static HtmlPage.Figure chart(List<BaselineHistory> histories, ReportFiles files) {
        List<BaselineHistory> drawn =
                histories.stream().limit(InstanceCharts.MOST_OVERLAID).toList();
        int length =
                drawn.stream().mapToInt(history -> history.means().size()).max().orElseThrow();
        List<Series<List<double[]>>> lines = new ArrayList<>();
        for (BaselineHistory history : drawn) {
            List<double[]> points =
                    new ArrayList<>(Collections.nCopies(length - history.means().size(), new double[0]));
            history.means().forEach(mean -> points.add(new double[] {history.percentAboveBest(mean)}));
            lines.add(new Series<>(new SeriesStyle(history.id().toString(), lines.size()), points));
        }
        String svg = LineCharts.alongAxis("Recording", labels(length), "Mean above the best recording (%)", lines);
        String cut = drawn.size() < histories.size()
                ? " Only the " + drawn.size() + " cells with the largest drift are drawn."
                : "";
        return files.figure("history", svg, "The mean makespan of each recording, and of this build." + cut, false);
    }

    private static List<String> labels(int length) {
        int step = (length + MOST_LABELS - 1) / MOST_LABELS;
        List<String> labels = new ArrayList<>();
        for (int recording = 1; recording < length; recording++) {
            labels.add((length - recording) % step == 0 ? Integer.toString(recording) : "");
        }
        labels.add("now");
        return labels;
    }
}
