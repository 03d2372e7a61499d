package org.jssp.solver.internal.algorithm.exact;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.jssp.solver.internal.algorithm.search.FastRandom;

/**
 * The order in which the jobs that wait for a machine are tried. One that has just come goes first, as one that has
 * waited for long can likely wait longer. So does one with little slack.
 */
final class CandidateRanking {
    private static final double MOST_WEIGHT_OF_SLACK = 4;

    /** Waits below this share of a mean duration count as about equal. */
    private static final double SHORT_WAIT = 0.05;

    private static final int PRECISION = 10_000;

    private final PartialSchedule schedule;
    private final double shortWait;
    private final long[] keys;
    private double weightOfSlack = MOST_WEIGHT_OF_SLACK / 2;
    private int salt;

    CandidateRanking(PartialSchedule schedule, double meanDuration, int jobs) {
        this.schedule = schedule;
        shortWait = SHORT_WAIT * meanDuration;
        keys = new long[jobs];
    }

    /** Gives the order another weight of the slack, and other noise. */
    void vary(RandomGenerator random) {
        weightOfSlack = random.nextDouble(MOST_WEIGHT_OF_SLACK);
        salt = random.nextInt();
    }

    /** Returns the candidate with a rank, from 0 for the first to try. */
    int select(int[] candidates, int count, int rank) {
        if (count == 1) {
            return candidates[0];
        }
        for (int i = 0; i < count; i++) {
            int op = candidates[i];
            double noise = salt == 0 ? 0 : (double) FastRandom.next(op * salt) / Integer.MAX_VALUE;
            double score = StrictMath.log(shortWait + schedule.waitOf(op))
                    + weightOfSlack * StrictMath.log(1.0 + schedule.slackOf(op));
            keys[i] = (long) (PRECISION * (score + noise)) << Integer.SIZE | op;
        }
        Arrays.sort(keys, 0, count);
        return (int) keys[rank];
    }
}
