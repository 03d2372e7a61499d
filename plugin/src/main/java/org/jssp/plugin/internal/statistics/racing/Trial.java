package org.jssp.plugin.internal.statistics.racing;

/**
 * One run of a candidate.
 *
 * @param pair the number of a combination of instance and seed. All candidates run on these in the same order
 * @param instance the index of the instance
 * @param run the number of the seed, counted from 1 on each instance
 */
public record Trial(Candidate candidate, int race, int pair, int instance, int run) {}
