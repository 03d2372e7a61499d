package org.jssp.plugin.internal.statistics.racing;

import java.util.List;

/**
 * How one race went.
 *
 * @param survivors with the best first
 */
public record RaceSummary(int number, int entrants, int runs, List<Candidate> survivors) {}
