package org.jssp.plugin.internal.statistics;

import java.util.Comparator;
import java.util.stream.IntStream;

/** Holm's correction, which holds the chance of any false alarm in a family of tests at the significance level. */
public final class HolmCorrection {
    private HolmCorrection() {}

    /** Returns the adjusted p-values, in the order given. */
    public static double[] adjust(double... p) {
        return adjustAmong(p.length, p);
    }

    /** The same, for tests that were chosen from a larger family after the results were seen. */
    public static double[] adjustAmong(long familySize, double[] p) {
        int[] ascending = IntStream.range(0, p.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> p[i]))
                .mapToInt(Integer::intValue)
                .toArray();
        double[] adjusted = new double[p.length];
        double highest = 0;
        for (int place = 0; place < p.length; place++) {
            highest = Math.max(highest, Math.min(1, (familySize - place) * p[ascending[place]]));
            adjusted[ascending[place]] = PValues.rounded(highest);
        }
        return adjusted;
    }
}
