package org.jssp.plugin.internal.study.gate;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jssp.plugin.internal.spec.cell.CellId;
import org.jssp.plugin.internal.study.analysis.CellSummary;
import org.jssp.plugin.internal.study.baseline.BaselineEntry;
import org.jssp.plugin.internal.study.baseline.RecordingSummary;
import org.jssp.plugin.internal.support.Groups;
import org.jssp.plugin.internal.support.Numbers;
import org.jssp.solver.internal.model.TimeScale;

/**
 * A cell's mean makespan over all its recordings, and its drift: the sum of the losses that were accepted one by one.
 *
 * @param recordings the oldest first; the last is the baseline
 * @param bestMean of any recording
 * @param mean of this build
 */
public record CellHistory(
        CellId id, List<RecordingSummary> recordings, BigDecimal bestMean, BigDecimal mean, TimeScale scale) {
    private static final int MOST_DRIFT_NOTES = 5;

    static CellHistory of(CellSummary summary, BaselineEntry entry) {
        List<RecordingSummary> recordings = entry.recordings();
        BigDecimal best = Collections.min(recordings, Comparator.comparing(RecordingSummary::mean))
                .mean();
        BigDecimal mean = RecordingSummary.of(summary.sample(), null, null).mean();
        return new CellHistory(entry.id(), recordings, best, mean, entry.scale());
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

    /** Describes the cells with the largest drift, or under {@code overall} the first algorithms that have drifted. */
    static List<String> driftNotes(List<CellHistory> histories, boolean overall) {
        Stream<String> notes = overall
                ? Groups.inOrder(histories, history -> history.id.algorithm()).values().stream()
                        .flatMap(cells -> describeMeanDrift(cells).stream())
                : histories.stream()
                        .filter(history -> history.hasEarlierRecordings() && history.drift() > 0)
                        .sorted(Comparator.comparingDouble(CellHistory::drift).reversed())
                        .map(CellHistory::describeDrift);
        return notes.limit(MOST_DRIFT_NOTES).toList();
    }

    /** All of an algorithm's cells go back equally many recordings, as the best of each would be partly luck. */
    private static Optional<String> describeMeanDrift(List<CellHistory> cells) {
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

    /** Returns the change in percent since the recording so many steps before the baseline, or since the first. */
    private double changeSince(int steps) {
        RecordingSummary then = recordings.get(Math.max(0, recordings.size() - 1 - steps));
        return percentAbove(mean, then.mean());
    }

    private String describeDrift() {
        return id + " has drifted by " + Numbers.signedPercent(drift()) + " from the best of its " + recordings.size()
                + " recordings: mean " + Numbers.fixed(Numbers.toDouble(mean), scale.decimals() + 2) + " against "
                + Numbers.fixed(Numbers.toDouble(bestMean), scale.decimals() + 2) + ".";
    }
}
