package org.jssp.plugin.internal.statistics.racing;

import java.util.List;
import java.util.Map;

/**
 * All that an iterated race has found.
 *
 * @param candidates in the order in which they entered
 * @param changeOfWinner from the spec's own settings, in percent
 */
public record RacingResult(
        List<Candidate> candidates,
        List<RaceSummary> races,
        Map<Trial, TrialResult> trials,
        Costs costs,
        Candidate winner,
        double changeOfWinner) {
    public Candidate ownSettings() {
        return candidates.get(0);
    }

    /** Returns those that were refused, or failed in a run. */
    public List<Candidate> dropOuts() {
        return candidates.stream()
                .filter(candidate -> candidate.fault().isPresent())
                .toList();
    }
}
