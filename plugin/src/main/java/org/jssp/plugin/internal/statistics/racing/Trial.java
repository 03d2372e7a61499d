package org.jssp.plugin.internal.statistics.racing;

/**
 * One run of a candidate.
 *
 * @param pair numbers the pairs of instance and seed, on which all candidates run in the same order
 * @param instance its index
 * @param run counted from 1 on each instance, and so the number of its seed
 */
public record Trial(Candidate candidate, int race, int pair, int instance, int run) {}
