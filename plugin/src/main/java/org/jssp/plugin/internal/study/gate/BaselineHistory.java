package org.jssp.plugin.internal.study.gate;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jssp.plugin.internal.spec.cell.CellId;
import org.jssp.plugin.internal.study.analysis.CellSummary;
import org.jssp.plugin.internal.study.baseline.BaselineEntry;
import org.jssp.plugin.internal.study.baseline.RecordingSummary;
import org.jssp.plugin.internal.support.Numbers;
import org.jssp.solver.internal.model.TimeScale;

/**
 * A cell's mean makespan over all its recordings. Many small losses, each accepted, add up here.
 *
 * @param recordings the oldest first; the last is the baseline
 * @param bestMean of any recording
 * @param mean of this build
 */
public record BaselineHistory(
        CellId id, List<RecordingSummary> recordings, BigDecimal bestMean, BigDecimal mean, TimeScale scale) {
    static BaselineHistory of(CellSummary summary, BaselineEntry entry) {
        List<RecordingSummary> recordings = entry.recordings();
        BigDecimal best = recordings.stream()
                .map(RecordingSummary::mean)
                .min(Comparator.naturalOrder())
                .orElseThrow();
        BigDecimal mean = RecordingSummary.of(summary.sample(), null, null).mean();
        return new BaselineHistory(entry.id(), recordings, best, mean, entry.scale());
    }

    boolean hasEarlierRecordings() {
        return recordings.size() > 1;
    }

    public BigDecimal baselineMean() {
        return recordings.get(recordings.size() - 1).mean();
    }

    /** Returns the recorded means, and then this build's. */
    public List<BigDecimal> means() {
        return Stream.concat(recordings.stream().map(RecordingSummary::mean), Stream.of(mean))
                .toList();
    }

    public double percentAbove(BigDecimal value, BigDecimal base) {
        return Numbers.toDouble(
                value.subtract(base).movePointRight(2).divide(base.max(scale.toTime(1)), MathContext.DECIMAL64));
    }

    /** Returns how far this build lies above the best recording, in percent. */
    public double drift() {
        return percentAbove(mean, bestMean);
    }

    /** Takes the cells of one algorithm. The best recording of each would be partly luck, so all go back by equally many recordings. */
    static Optional<String> describeDriftOfTheMean(List<BaselineHistory> cells) {
        int longest =
                cells.stream().mapToInt(cell -> cell.recordings.size()).max().orElseThrow();
        double drift = IntStream.range(0, longest)
                .mapToDouble(steps -> cells.stream()
                        .mapToDouble(cell -> cell.changeSince(steps))
                        .average()
                        .orElseThrow())
                .max()
                .orElseThrow();
        return drift <= 0 || longest == 1
                ? Optional.empty()
                : Optional.of(cells.get(0).id.algorithm() + " has drifted by " + Numbers.signedPercent(drift)
                        + " from the best of its " + longest + " recordings, on average over "
                        + Numbers.count(cells.size(), "instance") + ".");
    }

    /** Returns the change in percent since the recording that lies so many before the baseline, or since the first. */
    private double changeSince(int steps) {
        return percentAbove(
                mean, recordings.get(Math.max(0, recordings.size() - 1 - steps)).mean());
    }

    String describeDrift() {
        return id + " has drifted by " + Numbers.signedPercent(drift()) + " from the best of its " + recordings.size()
                + " recordings: mean " + Numbers.fixed(Numbers.toDouble(mean), scale.decimals() + 2) + " against "
                + Numbers.fixed(Numbers.toDouble(bestMean()), scale.decimals() + 2) + ".";
    }
}
