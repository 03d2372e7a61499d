package org.jssp.plugin.internal.statistics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Holm's correction, which holds the chance of any false alarm in a family of tests at the significance level.
 *
 * @param familySize counts also the tests that might have been chosen, but none that cannot give a p below 1
 * @param shares into how many equal parts the significance is split, of which this family gets one. Two-sided tests need two
 */
public record HolmCorrection(long familySize, int shares, double significance) {
    /** A test whose rough p, once adjusted, lies this far above 1 is not worth making. */
    private static final double HOPELESS = 25;

    /** Returns the adjusted p-values, in the order given. */
    public double[] adjust(List<PermutationTest> tests) {
        double[] scores =
                tests.stream().mapToDouble(PermutationTest::standardScore).toArray();
        int[] order = ascending(Arrays.stream(scores).map(score -> -score).toArray());
        double level = significance / shares / Math.max(1, familySize);
        double[] p = new double[tests.size()];
        IntStream.range(0, order.length).parallel().forEach(place -> {
            int test = order[place];
            p[test] = isHopeless(scores[test], place) ? 1 : tests.get(test).p(level);
        });
        return adjust(p);
    }

    /** Among thousands of tests, most would get an adjusted p of 1 whatever their own is. */
    private boolean isHopeless(double standardScore, int place) {
        double above = Math.max(0, standardScore);
        return StrictMath.exp(-above * above / 2) * shares * (familySize - place) > HOPELESS;
    }

    double[] adjust(double... p) {
        int[] ascending = ascending(p);
        double[] adjusted = new double[p.length];
        double highest = 0;
        for (int place = 0; place < p.length; place++) {
            highest = Math.max(highest, Math.min(1, shares * Math.max(1, familySize - place) * p[ascending[place]]));
            adjusted[ascending[place]] = PValues.rounded(highest);
        }
        return adjusted;
    }

    /** Tells whether a test with this p is significant, whatever the others give. */
    public boolean isSignificantAlone(double p) {
        return PValues.rounded(p * shares * familySize) <= significance;
    }

    private static int[] ascending(double[] values) {
        return IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> values[i]))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
