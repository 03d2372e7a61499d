package org.jssp.plugin.internal.statistics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Computes the exact p of {@link FirstTotal}. A shuffle's deficit is how far the first group's total lies below its
 * highest possible value, and p is the chance of a deficit no greater than the observed one.
 */
final class DeficitCount {
    /** What it costs to begin a merge, in steps. */
    private static final int STEPS_OF_A_MERGE = 4;

    /** The chance of each deficit. The first {@code size} entries are in use, in ascending order of deficit. */
    private static final class Distribution {
        static final Distribution EMPTY = new Distribution(0);

        final double[] deficits;
        final double[] chances;
        int size;

        Distribution(int capacity) {
            deficits = new double[capacity];
            chances = new double[capacity];
        }

        static Distribution ofNoDeficit() {
            Distribution certain = new Distribution(1);
            certain.chances[0] = 1;
            certain.size = 1;
            return certain;
        }
    }

    private final double highestDeficit;
    private final double tolerance;
    private long steps;

    /** Deficits that differ by at most the tolerance count as equal. */
    DeficitCount(double observedDeficit, double tolerance) {
        highestDeficit = observedDeficit + tolerance;
        this.tolerance = tolerance;
    }

    /** Returns the chance of at most the observed deficit, or nothing if computing it needs too many steps. */
    OptionalDouble chance(List<Stratum> strata) {
        Distribution total = Distribution.ofNoDeficit();
        List<Stratum> quickestFirst = strata.stream()
                .sorted(Comparator.comparingInt(Stratum::distinctScores))
                .toList();
        for (int done = 1; done <= quickestFirst.size(); done++) {
            long stepsBefore = steps;
            Distribution next = distributionIn(quickestFirst.get(done - 1));
            // The strata that are left will each take about as long as this one, or longer.
            double ofThisStratum = steps - stepsBefore + (double) total.size * next.size;
            if (hasGivenUp() || ofThisStratum * (quickestFirst.size() - done + 1) > Statistic.MOST_STEPS) {
                return OptionalDouble.empty();
            }
            total = convolve(total, next);
        }
        return OptionalDouble.of(Arrays.stream(total.chances, 0, total.size).sum());
    }

    private boolean hasGivenUp() {
        return steps > Statistic.MOST_STEPS;
    }

    /**
     * Returns the distribution of one stratum's deficit. The scores are dealt to the groups from the highest down. When
     * the first group misses a score, its best possible total loses that score and gains the next one in reach.
     */
    private Distribution distributionIn(Stratum stratum) {
        double[] scores = FirstTotal.descending(stratum);
        int places = stratum.sizeOf(0);
        Distribution[] byTaken = new Distribution[places + 1];
        Arrays.fill(byTaken, Distribution.EMPTY);
        byTaken[0] = Distribution.ofNoDeficit();
        for (int dealt = 0; dealt < scores.length && !hasGivenUp(); dealt++) {
            double left = scores.length - dealt;
            int fewestTaken = Math.max(0, dealt + 1 - stratum.sizeOf(1));
            for (int taken = Math.min(places, dealt + 1); taken >= fewestTaken; taken--) {
                int free = places - taken;
                byTaken[taken] = merged(
                        taken == 0 ? Distribution.EMPTY : byTaken[taken - 1],
                        (free + 1) / left,
                        byTaken[taken],
                        1 - free / left,
                        scores[dealt] - scores[dealt + free]);
            }
        }
        return byTaken[places];
    }

    private Distribution convolve(Distribution one, Distribution other) {
        if (other.size > one.size) {
            return convolve(other, one);
        }
        return other.size == 0 ? other : convolve(one, other, 0, other.size);
    }

    /** Convolves {@code one} with a range of the entries of {@code other}. Halving the range keeps merges short. */
    private Distribution convolve(Distribution one, Distribution other, int from, int to) {
        if (to - from == 1) {
            return merged(Distribution.EMPTY, 0, one, other.chances[from], other.deficits[from]);
        }
        int middle = (from + to) / 2;
        return merged(convolve(one, other, from, middle), 1, convolve(one, other, middle, to), 1, 0);
    }

    /** Mixes two distributions by their weights. The deficits of the second are raised first. */
    private Distribution merged(
            Distribution first, double firstWeight, Distribution second, double secondWeight, double raise) {
        steps += STEPS_OF_A_MERGE + first.size + second.size / 2;
        Distribution mix = new Distribution(first.size + second.size);
        int inFirst = 0;
        int inSecond = 0;
        while (true) {
            double ofFirst = inFirst < first.size ? first.deficits[inFirst] : Double.POSITIVE_INFINITY;
            double ofSecond = inSecond < second.size ? second.deficits[inSecond] + raise : Double.POSITIVE_INFINITY;
            double lowest = ofFirst < ofSecond ? ofFirst : ofSecond;
            if (lowest > highestDeficit) {
                return mix;
            }
            double chance = 0;
            if (ofFirst <= lowest + tolerance) {
                chance += firstWeight * first.chances[inFirst++];
            }
            if (ofSecond <= lowest + tolerance) {
                chance += secondWeight * second.chances[inSecond++];
            }
            mix.deficits[mix.size] = lowest;
            mix.chances[mix.size++] = chance;
        }
    }
}
