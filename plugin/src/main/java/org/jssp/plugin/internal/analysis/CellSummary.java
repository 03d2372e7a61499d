package org.jssp.plugin.internal.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import org.jssp.plugin.internal.run.CellRuns;
import org.jssp.plugin.internal.spec.BenchmarkInstance;
import org.jssp.plugin.internal.spec.ExperimentCell;
import org.jssp.plugin.internal.spec.Metric;
import org.jssp.plugin.internal.statistics.Sample;
import org.jssp.plugin.internal.support.Numbers;

/** A cell's runs with their summary. */
public record CellSummary(CellRuns runs, Sample sample) {
    public ExperimentCell cell() {
        return runs.cell();
    }

    public String label() {
        return cell().label();
    }

    public BenchmarkInstance benchmark() {
        return cell().benchmark();
    }

    public BigDecimal exactFigure(Metric metric) {
        return metric.of(sample, benchmark().bestKnown());
    }

    /** Returns nothing for a gap where no best makespan is known. */
    public Optional<Double> figure(Metric metric) {
        if (metric.isGap() && benchmark().bestKnown().isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(Numbers.toDouble(exactFigure(metric).round(MathContext.DECIMAL128)));
    }
}
