package org.jssp.plugin.internal.study.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jssp.plugin.internal.run.CellRuns;
import org.jssp.plugin.internal.spec.Experiment;
import org.jssp.plugin.internal.spec.rule.Metric;
import org.jssp.plugin.internal.support.Numbers;
import org.jssp.solver.internal.model.TimeScale;
import org.jssp.solver.internal.run.Curve;

/** A measure of the work that runs have done. */
public enum Effort {
    EVALUATIONS(Metric.MEAN_EVALUATIONS, "Evaluations", 0),
    /** It depends on the clock. Its curves count microseconds. */
    TIME(Metric.MEAN_SECONDS, "Seconds", 6);

    private final Metric metric;
    private final String title;
    private final int decimals;

    Effort(Metric metric, String title, int decimals) {
        this.metric = metric;
        this.title = title;
        this.decimals = decimals;
    }

    /** Returns the measure that an experiment's report leads with. Time is left to the reports that depend on the clock anyway. */
    public static Effort of(Experiment experiment) {
        return experiment.dependsOnClock() ? TIME : EVALUATIONS;
    }

    public Metric metric() {
        return metric;
    }

    public String title() {
        return title;
    }

    /** Returns how the places on its curves relate to its unit. */
    public TimeScale scale() {
        return new TimeScale(decimals);
    }

    /** Returns nothing unless each of the cells has it. */
    public Optional<Double> meanOf(List<CellSummary> cells) {
        if (cells.isEmpty() || !cells.stream().allMatch(cell -> cell.has(metric))) {
            return Optional.empty();
        }
        return Optional.of(cells.stream()
                .mapToDouble(cell -> cell.figure(metric).orElseThrow())
                .average()
                .orElseThrow());
    }

    public String format(double mean) {
        if (this == EVALUATIONS || mean >= 100) {
            return Numbers.grouped(Math.round(mean));
        }
        return mean < 0.1 ? Numbers.plain(Numbers.significant(mean, 2)) : Numbers.fixed(mean, 2);
    }

    /** Tells whether a curve would show anything. It takes runs that were made here, and that tell their effort before their end. */
    public boolean hasCurves(CellRuns runs) {
        return this == TIME ? !runs.cell().isImported() : runs.reportsProgress();
    }

    /** Returns the best makespan against this effort, for each of the runs that are traced. */
    public List<Curve> curvesOf(CellRuns runs) {
        return this == TIME ? runs.timelines() : runs.convergence();
    }

    /** Returns the place on the curves at which the longest of those runs ended. */
    public long endOf(CellRuns runs) {
        return IntStream.rangeClosed(1, runs.tracedRuns())
                .mapToLong(run -> this == TIME ? Math.round(1e6 * runs.seconds(run)) : runs.evaluations(run))
                .max()
                .orElseThrow();
    }
}
