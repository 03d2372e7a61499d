package org.jssp.plugin.internal.spec.rule;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.jssp.plugin.internal.spec.cell.ExperimentCell;

/**
 * The demand that an algorithm is shown to be at most a margin, in percent, behind a rival.
 *
 * @param matches one, or for a rule with {@code overall} one for each instance that the two share
 */
public record NotWorseThanRule(List<Match> matches, boolean overall, BigDecimal margin, double significance) {
    /** The two algorithms on one instance. */
    public record Match(ExperimentCell cell, ExperimentCell rival) {}

    public List<ExperimentCell> allCells() {
        return matches.stream()
                .flatMap(match -> Stream.of(match.cell(), match.rival()))
                .toList();
    }
}
