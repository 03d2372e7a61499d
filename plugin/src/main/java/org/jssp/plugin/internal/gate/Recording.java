package org.jssp.plugin.internal.gate;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.analysis.Sample;
import org.jssp.plugin.internal.spec.Metric;
import org.jssp.plugin.internal.support.Numbers;

/**
 * A summary of one recording of a cell. It has no date and no host, so that a baseline is the same bytes everywhere.
 *
 * @param mean to four decimals
 * @param revision of the plugin's own algorithm
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Recording(
        int runs,
        int best,
        BigDecimal mean,
        int worst,
        @Nullable Integer revision) {
    static Recording of(Sample sample, @Nullable Integer revision) {
        BigDecimal mean = sample.figure(Metric.MEAN, Optional.empty()).setScale(4, RoundingMode.HALF_EVEN);
        return new Recording(sample.size(), sample.best(), Numbers.trimmed(mean), sample.worst(), revision);
    }
}
