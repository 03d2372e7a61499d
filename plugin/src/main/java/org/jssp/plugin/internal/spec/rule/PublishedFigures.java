package org.jssp.plugin.internal.spec.rule;

import java.math.BigDecimal;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.spec.cell.ExperimentCell;

/**
 * A spec's {@code reference}: figures from a paper, to be shown beside the measured ones.
 *
 * @param algorithm absent for all
 */
public record PublishedFigures(
        String label, String instance, @Nullable String algorithm, Map<Metric, BigDecimal> figures) {
    public boolean standsBeside(ExperimentCell cell) {
        return cell.instanceName().equals(instance)
                && (algorithm == null || cell.variant().matchesName(algorithm));
    }
}
