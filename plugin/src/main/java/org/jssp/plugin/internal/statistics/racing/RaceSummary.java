package org.jssp.plugin.internal.statistics.racing;

import java.util.List;

/** How one race went. The best survivor comes first. */
public record RaceSummary(int number, int entrants, int runs, List<Candidate> survivors) {}
