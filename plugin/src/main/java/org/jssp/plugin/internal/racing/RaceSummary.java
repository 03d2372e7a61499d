package org.jssp.plugin.internal.racing;

import java.util.List;

/**
 * How one race went.
 *
 * @param runsSoFar those of this race and all before it
 * @param survivors with the best first
 */
public record RaceSummary(int number, int entrants, int runs, int runsSoFar, List<Candidate> survivors) {}
