package org.jssp.plugin.internal.study.gate;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import org.jssp.plugin.internal.spec.cell.CellId;
import org.jssp.plugin.internal.statistics.ConfidenceInterval;
import org.jssp.plugin.internal.statistics.PermutationTest;
import org.jssp.plugin.internal.statistics.RelativeChange;
import org.jssp.plugin.internal.statistics.Sample;
import org.jssp.plugin.internal.statistics.Stratum;
import org.jssp.plugin.internal.study.analysis.CellSummary;
import org.jssp.plugin.internal.study.baseline.BaselineEntry;

/**
 * A cell's makespans or evaluations, now and in the baseline.
 *
 * @param runs maps the number of a run, counted from 1, to its value in this build, in whole numbers
 * @param allRecorded the baseline's values, with that of its second run if it has one
 * @param isUnchanged whether each run is that of the baseline, seed for seed
 * @param hasOneSchedule whether this build's runs all gave the very same schedule
 * @param changedSettings each setting that differs, in words
 * @param revision how the plugin's own algorithm has changed
 */
record CellChange(
        CellId id,
        Measure measure,
        IntToLongFunction runs,
        RelativeChange change,
        Sample allRecorded,
        boolean isUnchanged,
        boolean hasOneSchedule,
        List<String> changedSettings,
        Optional<String> revision) {
    static CellChange ofMakespans(CellSummary summary, BaselineEntry entry) {
        int[] runs = summary.runs().makespans();
        int[] recorded = entry.scaledMakespans();
        Sample before = new Sample(entry.scale(), recorded);
        return new CellChange(
                summary.id(),
                Measure.MAKESPANS,
                run -> runs[run - 1],
                new RelativeChange(summary.sample(), before),
                entry.secondRun() == null ? before : entry.sampleWithSecondRun(),
                Arrays.equals(runs, recorded),
                summary.runs().hasOneSchedule(),
                entry.changedSettings(summary),
                entry.revisionChange(summary.algorithm()));
    }

    /** Returns nothing unless both the build and the baseline have evaluations. */
    static Optional<CellChange> ofEvaluations(CellSummary summary, BaselineEntry entry) {
        Sample before = entry.evaluationSample().orElse(null);
        if (before == null || !summary.runs().hasEvaluations()) {
            return Optional.empty();
        }
        return Optional.of(new CellChange(
                summary.id(),
                Measure.EVALUATIONS,
                summary.runs()::evaluations,
                new RelativeChange(summary.evaluations(), before),
                before,
                Arrays.stream(summary.runs().allEvaluations()).boxed().toList().equals(entry.evaluations()),
                summary.runs().hasOneSchedule(),
                List.of(),
                Optional.empty()));
    }

    Sample now() {
        return change.now();
    }

    Sample before() {
        return change.before();
    }

    BigDecimal percent() {
        return change.percent();
    }

    /** Returns the end of a message that names a new revision as a possible cause, or else nothing. */
    String revisionRemark() {
        return revision.map(text -> "; " + text).orElse("");
    }

    /** Tells whether the values vary with the seed, in the build or in the baseline. */
    boolean dependsOnSeed() {
        return now().varies() || allRecorded.varies();
    }

    /** Tells whether any two of the values that are tested differ. */
    boolean hasDifferences() {
        return now().varies() || before().varies() || now().lowest() != before().lowest();
    }

    /** Returns the lowest p that a test of these many runs can give. */
    double lowestP() {
        return PermutationTest.lowestP(now().size(), before().size());
    }

    /** Returns the runs for a test of the mean change. Repeats of a result that ignores the seed count as one run. */
    Stratum stratum(boolean algorithmIgnoresSeed) {
        if (algorithmIgnoresSeed || (hasOneSchedule && !dependsOnSeed())) {
            return Stratum.ofRelativeChange(
                    new double[] {(double) now().lowest()}, new double[] {(double) before().lowest()});
        }
        return Stratum.ofRelativeChange(now().asDoubles(), before().asDoubles());
    }

    /** Runs that are the same seed for seed leave no doubt about the change. */
    ConfidenceInterval.Change forInterval() {
        if (isUnchanged) {
            double[] noSpread = {1, 1};
            return new ConfidenceInterval.Change(noSpread, noSpread);
        }
        return new ConfidenceInterval.Change(now().asDoubles(), before().asDoubles());
    }
}
