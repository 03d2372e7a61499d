package org.jssp.plugin.internal.spec;

import java.math.BigDecimal;
import org.jssp.plugin.internal.binding.RecordBinder;
import org.jssp.solver.Setting;

/**
 * How results are compared with the baseline.
 *
 * @param tolerance the loss that is accepted, in percent
 * @param outliers whether a single disastrous run fails the build
 */
public record BaselineRule(
        @Setting(byDefault = "0.05", min = 1e-9, max = 0.5) double significance,

        @Setting(byDefault = "0", min = 0) @RecordBinder.Percent
        BigDecimal tolerance,

        @Setting(byDefault = "true") boolean outliers) {}
