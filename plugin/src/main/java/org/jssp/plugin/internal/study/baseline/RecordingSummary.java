package org.jssp.plugin.internal.study.baseline;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.statistics.Sample;
import org.jssp.plugin.internal.support.Numbers;

/**
 * A summary of one recording of a cell. It has no date and no host, so that a baseline is the same bytes everywhere.
 *
 * @param mean to four decimals more than the durations have
 * @param revision of the plugin's own algorithm
 * @param changes the settings that differ from those of the recording before, in words
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record RecordingSummary(
        int runs,
        BigDecimal best,
        BigDecimal mean,
        BigDecimal worst,
        @Nullable Integer revision,
        @Nullable List<String> changes) {
    public static RecordingSummary of(Sample sample, @Nullable Integer revision, @Nullable List<String> changes) {
        BigDecimal mean = sample.exactMean().setScale(sample.scale().decimals() + 4, RoundingMode.HALF_EVEN);
        return new RecordingSummary(
                sample.size(), sample.best(), Numbers.trimmed(mean), sample.worst(), revision, changes);
    }
}
