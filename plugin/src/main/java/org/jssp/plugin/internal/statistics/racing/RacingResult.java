package org.jssp.plugin.internal.statistics.racing;

import java.util.List;
import java.util.Map;

/**
 * All that an iterated race has found.
 *
 * @param candidates in the order in which they entered
 * @param changeOfWinner the mean change of the makespan from the spec's own settings to the winner, in percent
 */
public record RacingResult(
        List<Candidate> candidates,
        List<RaceSummary> races,
        Map<Trial, TrialResult> trials,
        Costs costs,
        Candidate winner,
        double changeOfWinner) {

    /** Returns the candidates that were refused, or failed in a run. */
    public List<Candidate> dropOuts() {
        return candidates.stream()
                .filter(candidate -> candidate.fault().isPresent())
                .toList();
    }
}
