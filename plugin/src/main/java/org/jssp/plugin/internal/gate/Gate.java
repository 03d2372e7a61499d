package org.jssp.plugin.internal.gate;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.analysis.Analysis;
import org.jssp.plugin.internal.analysis.RankSum;
import org.jssp.plugin.internal.analysis.Sample;
import org.jssp.plugin.internal.spec.Cell;
import org.jssp.plugin.internal.spec.Experiment;
import org.jssp.plugin.internal.support.Numbers;

/** Holds an experiment's results against its rules. */
public final class Gate {
    private Gate() {}

    /** Takes no baseline where the spec has none, or where a new one is being recorded. */
    public static Verdict judge(Analysis analysis, @Nullable Baseline baseline) {
        Experiment experiment = analysis.experiment();
        List<Check> checks = new ArrayList<>();
        experiment
                .thresholds()
                .forEach(threshold -> checks.add(
                        check(threshold, analysis.of(threshold.cell()).sample())));
        experiment
                .rivalries()
                .forEach(rivalry -> checks.add(check(
                        rivalry,
                        analysis.of(rivalry.cell()).sample(),
                        analysis.of(rivalry.rival()).sample())));
        List<Change> changes = List.of();
        List<String> warnings = new ArrayList<>();
        if (baseline != null) {
            changes = new BaselineGate(requireNonNull(experiment.baseline()))
                    .compare(analysis.cells().stream().map(baseline::pairWith).toList());
            changes.forEach(change -> checks.add(change.check()));
            baseline.droppedFrom(experiment)
                    .forEach(id -> warnings.add(id + " is in the baseline, but no longer in the spec."));
        }
        if (experiment.hasTimeLimit()) {
            warnings.add("Runs have a time limit, so the results"
                    + (checks.isEmpty() ? " depend" : " and the verdict depend") + " on the machine.");
        }
        return new Verdict(List.copyOf(checks), changes, List.copyOf(warnings));
    }

    private static Check check(Experiment.Threshold threshold, Sample sample) {
        Cell cell = threshold.cell();
        BigDecimal actual = sample.figure(threshold.metric(), cell.benchmark().bestKnown());
        boolean holds = actual.compareTo(threshold.limit()) <= 0;
        String unit = threshold.metric().isGap() ? "%" : "";
        return new Check(
                cell.benchmark().name(),
                cell.label(),
                threshold.metric().key(),
                threshold.limit(),
                Check.toDouble(actual),
                holds ? Check.Status.PASSED : Check.Status.MISSED,
                threshold.metric().key() + " " + Check.shownAgainst(actual, threshold.limit()) + unit
                        + (holds ? " is within" : " is above") + " the limit "
                        + threshold.limit().toPlainString() + unit,
                Map.of());
    }

    /**
     * A test of non-inferiority. Each of the rival's makespans is raised to just above the highest that the margin
     * allows, and the runs must then show that the cell's makespans are the lower.
     */
    private static Check check(Experiment.Rivalry rivalry, Sample own, Sample rival) {
        BigDecimal factor = BigDecimal.ONE.add(rivalry.margin().movePointLeft(2));
        double[] barelyTooHigh = rival.values()
                .mapToDouble(makespan ->
                        factor.multiply(BigDecimal.valueOf(makespan)).longValue() + 0.5)
                .toArray();
        double p = new RankSum(own.values().asDoubleStream().toArray(), barelyTooHigh).pLess();
        BigDecimal loss = own.percentAbove(rival);
        boolean withinMargin = loss.compareTo(rivalry.margin()) <= 0;
        boolean holds = withinMargin && p <= rivalry.significance();
        String detail = (holds ? "not worse than " : "not shown to be as good as ")
                + rivalry.rival().label() + " within " + rivalry.margin().toPlainString() + "%: mean "
                + Numbers.fixed(own.mean(), 2) + " against " + Numbers.fixed(rival.mean(), 2) + " ("
                + (loss.signum() > 0 ? "+" : "") + Check.shownAgainst(loss, rivalry.margin()) + "%), "
                + Numbers.pEquals(p) + (withinMargin && !holds ? ". More runs may show it" : "");
        return new Check(
                rivalry.cell().benchmark().name(),
                rivalry.cell().label(),
                "notWorseThan",
                rivalry.margin(),
                Check.toDouble(loss),
                holds ? Check.Status.PASSED : Check.Status.MISSED,
                detail,
                new TreeMap<>(Map.of("rival", rivalry.rival().label(), "p", p)));
    }
}
