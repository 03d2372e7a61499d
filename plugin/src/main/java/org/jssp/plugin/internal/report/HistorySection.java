package org.jssp.plugin.internal.report;

import static org.jssp.plugin.internal.table.Table.Entry.number;
import static org.jssp.plugin.internal.table.Table.Entry.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jssp.plugin.internal.chart.Pen;
import org.jssp.plugin.internal.chart.Series;
import org.jssp.plugin.internal.chart.Trends;
import org.jssp.plugin.internal.gate.History;
import org.jssp.plugin.internal.gate.Recording;
import org.jssp.plugin.internal.support.Numbers;
import org.jssp.plugin.internal.table.Table;

/** The cells' means over all recordings of the baseline, and how far they have drifted from the best. */
record HistorySection(List<History> histories, ReportFiles files) {
    private static final int MOST_LABELS = 8;

    void addTo(Page page) {
        List<History> byDrift = histories.stream()
                .sorted(Comparator.comparingDouble(History::drift).reversed())
                .toList();
        page.section("history", "History of the baseline");
        page.paragraph(
                "Each accepted loss may be small, and their sum large. The drift is how far this build's mean lies above that of the best recording.");
        page.table(table(byDrift), byDrift.size() > VerdictSection.MOST_OPEN_ROWS ? "The drift of each cell" : "");
        page.figures(List.of(
                chart(byDrift.stream().limit(InstanceSection.MOST_OVERLAID).toList())));
    }

    private static Table table(List<History> histories) {
        return Table.of(
                List.of("Instance", "Algorithm", "Recordings", "Best recording", "Baseline", "This build", "Drift"),
                histories.stream().map(HistorySection::row));
    }

    private static List<Table.Entry> row(History history) {
        List<Recording> recordings = history.recordings();
        return List.of(
                text(history.id().instance()),
                text(history.id().algorithm()),
                number(recordings.size()),
                mean(history.bestMean()),
                mean(recordings.get(recordings.size() - 1).mean()),
                mean(history.mean()),
                number(Numbers.signedPercent(history.drift())));
    }

    private static Table.Entry mean(BigDecimal value) {
        return number(value.setScale(1, RoundingMode.HALF_EVEN).toPlainString());
    }

    /** The lines end together, at this build. A cell that was added later begins further right. */
    private Page.Figure chart(List<History> drawn) {
        int length =
                drawn.stream().mapToInt(history -> history.means().size()).max().orElseThrow();
        List<Series<List<double[]>>> lines = new ArrayList<>();
        for (History history : drawn) {
            List<double[]> points =
                    new ArrayList<>(Collections.nCopies(length - history.means().size(), new double[0]));
            history.means().forEach(mean -> points.add(new double[] {history.percentAboveBest(mean)}));
            lines.add(new Series<>(new Pen(history.id().toString(), lines.size()), points));
        }
        String svg = Trends.alongAxis("Recording", labels(length), "Mean above the best recording (%)", lines);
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
