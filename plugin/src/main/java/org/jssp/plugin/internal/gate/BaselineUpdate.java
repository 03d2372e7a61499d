package org.jssp.plugin.internal.gate;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jssp.plugin.internal.analysis.CellSummary;
import org.jssp.plugin.internal.analysis.ExperimentResults;
import org.jssp.plugin.internal.spec.BaselineRule;
import org.jssp.plugin.internal.spec.CellId;
import org.jssp.plugin.internal.spec.Experiment;
import org.jssp.plugin.internal.spec.ExperimentCell;
import org.jssp.plugin.internal.statistics.Sample;
import org.jssp.plugin.internal.support.Numbers;

/** A baseline that is about to be recorded, beside the one that it replaces. */
public final class BaselineUpdate {
    /** A cell as it was recorded before, if it was, and as it is now. */
    public record Row(CellId id, Optional<Sample> before, Sample now) {}

    private final Experiment experiment;
    private final BaselineRule rule;
    private final Map<CellId, BaselineEntry> entries = new HashMap<>();
    private final List<Row> rows = new ArrayList<>();
    private final List<String> losses = new ArrayList<>();

    /** With {@code onlyNew}, the cells that the old baseline has stay as they are. */
    public BaselineUpdate(Baseline old, ExperimentResults results, SecondSeedRuns secondSeeds, boolean onlyNew) {
        experiment = results.experiment();
        rule = requireNonNull(experiment.baseline());
        if (onlyNew) {
            old.entries().forEach(entry -> entries.put(entry.id(), entry));
        }
        for (CellSummary summary : results.cells()) {
            ExperimentCell cell = summary.cell();
            Optional<BaselineEntry> before = old.entryFor(cell);
            if (before.isEmpty() || !onlyNew) {
                BaselineEntry now =
                        BaselineEntry.of(summary, secondSeeds.of(cell).orElse(null));
                entries.put(cell.id(), before.map(now::after).orElse(now));
                rows.add(new Row(cell.id(), before.map(BaselineEntry::sample), summary.sample()));
                before.flatMap(entry -> loss(entry, summary)).ifPresent(losses::add);
            }
        }
    }

    private Optional<String> loss(BaselineEntry entry, CellSummary summary) {
        List<String> findings = Stream.of(
                        riseOfMean(entry.sample(), summary.sample()),
                        riseOfWorst(entry.sample(), summary.sample()),
                        entry.evaluationSample().flatMap(before -> riseOfEvaluations(before, summary)))
                .flatMap(Optional::stream)
                .toList();
        if (findings.isEmpty()) {
            return Optional.empty();
        }
        String cause = entry.revisionChange(summary.cell().variant())
                .map(change -> "; " + change)
                .orElse("");
        return Optional.of(entry.id() + " is worse than in the old baseline: " + String.join(", and ", findings) + cause
                + ". Recording accepts this loss.");
    }

    private static Optional<String> riseOfMean(Sample before, Sample now) {
        BigDecimal rise = now.percentAbove(before);
        if (rise.signum() <= 0) {
            return Optional.empty();
        }
        return Optional.of("the mean rises from " + before.meanAsText(2) + " to " + now.meanAsText(2) + " ("
                + Numbers.signedPercent(Numbers.toDouble(rise)) + ")");
    }

    private Optional<String> riseOfWorst(Sample before, Sample now) {
        if (!rule.outliers() || now.worst().compareTo(new OutlierCheck(rule, experiment.runs()).limit(before)) <= 0) {
            return Optional.empty();
        }
        return Optional.of("the worst run rises from " + before.worst() + " to " + now.worst());
    }

    private Optional<String> riseOfEvaluations(Sample before, CellSummary summary) {
        if (rule.evaluations().isEmpty() || !summary.runs().hasEvaluations()) {
            return Optional.empty();
        }
        Sample now = summary.evaluations();
        return rule.evaluations()
                .filter(tolerance -> now.percentAbove(before).compareTo(tolerance) > 0)
                .map(tolerance -> "the evaluations rise from " + before.meanAsText(0) + " to " + now.meanAsText(0));
    }

    public Baseline baseline() {
        return new Baseline(entries.values().stream()
                .sorted(Comparator.comparing(BaselineEntry::instance).thenComparing(BaselineEntry::algorithm))
                .toList());
    }

    /** Returns the cells that are recorded. */
    public List<Row> rows() {
        return List.copyOf(rows);
    }

    /** Returns a sentence for each cell that gets worse. */
    public List<String> losses() {
        return List.copyOf(losses);
    }
}
