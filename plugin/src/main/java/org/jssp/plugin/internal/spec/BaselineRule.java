package org.jssp.plugin.internal.spec;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jssp.plugin.internal.binding.NodeReader;
import org.jssp.plugin.internal.binding.RecordBinder;
import org.jssp.plugin.internal.yaml.YamlNode;
import org.jssp.solver.Setting;

/**
 * How results are compared with the baseline.
 *
 * @param tolerance the loss that is accepted, in percent
 * @param evaluations the rise in evaluations that is accepted, in percent. Without it they are not compared
 * @param outliers whether a single disastrous run fails the build
 */
public record BaselineRule(
        @Setting(byDefault = "0.05", min = 1e-9, max = 0.5) double significance,

        @Setting(byDefault = "0", min = 0) @RecordBinder.Percent
        BigDecimal tolerance,

        @Setting(byDefault = "true") boolean outliers,

        @Setting(min = 0) @RecordBinder.Percent Optional<BigDecimal> evaluations) {
    void refuseUncounted(List<ExperimentCell> cells, YamlNode node, NodeReader reader) {
        for (ExperimentCell cell : cells) {
            if (evaluations.isPresent() && !cell.variant().kind().canCountEvaluations()) {
                reader.refuse(
                        node,
                        "the baseline is to compare evaluations, which '"
                                + cell.variant().algorithmName()
                                + "' does not report. Remove 'evaluations', or move that algorithm to another spec");
            }
        }
    }
}
