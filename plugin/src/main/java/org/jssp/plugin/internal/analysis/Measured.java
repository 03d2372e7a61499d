package org.jssp.plugin.internal.analysis;

import java.math.MathContext;
import java.util.Optional;
import org.jssp.plugin.internal.run.CellResult;
import org.jssp.plugin.internal.spec.Cell;
import org.jssp.plugin.internal.spec.Metric;

/** A cell's runs with their summary. */
public record Measured(CellResult runs, Sample sample) {
    public Cell cell() {
        return runs.cell();
    }

    public String label() {
        return cell().label();
    }

    /** Returns nothing for a gap where no best makespan is known. */
    public Optional<Double> figure(Metric metric) {
        Optional<Integer> bestKnown = cell().benchmark().bestKnown();
        return metric.isGap() && bestKnown.isEmpty()
                ? Optional.empty()
                : Optional.of(Double.parseDouble(sample.figure(metric, bestKnown)
                        .round(MathContext.DECIMAL128)
                        .toString()));
    }
}
