package org.jssp.plugin.internal.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/** Deals the scores of each stratum to its groups at random, again and again. */
final class Shuffler {
    private final RandomGenerator random;
    private final int groups;

    /** All scores, stratum after stratum. */
    private final double[] scores;

    /** Where each group ends among the scores, stratum after stratum. */
    private final int[] groupEnds;

    private final double sum;
    private int draws;

    Shuffler(List<Stratum> strata, RandomGenerator random) {
        this.random = random;
        groups = strata.get(0).groups();
        scores = strata.stream()
                .flatMapToDouble(stratum -> Arrays.stream(stratum.scores()))
                .toArray();
        sum = Arrays.stream(scores).sum();
        groupEnds = new int[groups * strata.size()];
        int end = 0;
        int next = 0;
        for (Stratum stratum : strata) {
            for (int group = 0; group < groups; group++) {
                end += stratum.sizeOf(group);
                groupEnds[next++] = end;
            }
            draws += stratum.size() - stratum.sizeOf(groups - 1);
        }
    }

    /** Returns how many random numbers one shuffle takes. */
    int draws() {
        return draws;
    }

    /** Fisher and Yates' shuffle. It stops before the last group, which gets what is left. */
    void shuffleInto(double[] totals) {
        Arrays.fill(totals, 0);
        int run = 0;
        for (int first = 0; first < groupEnds.length; first += groups) {
            int stratumEnd = groupEnds[first + groups - 1];
            for (int group = 0; group < groups - 1; group++) {
                double total = 0;
                for (int end = groupEnds[first + group]; run < end; run++) {
                    int drawn = run + random.nextInt(stratumEnd - run);
                    double score = scores[drawn];
                    scores[drawn] = scores[run];
                    scores[run] = score;
                    total += score;
                }
                totals[group] += total;
            }
            run = stratumEnd;
        }
        double rest = sum;
        for (int group = 0; group < groups - 1; group++) {
            rest -= totals[group];
        }
        totals[groups - 1] = rest;
    }
}
