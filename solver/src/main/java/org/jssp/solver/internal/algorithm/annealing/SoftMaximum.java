package org.jssp.solver.internal.algorithm.annealing;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A smooth maximum of two lengths: s · log₂(2^(a / s) + 2^(b / s)), for a <em>softness</em> s. It is the longer one,
 * and up to s more if they are nearly level. So a move gains by shortening either, which the plain maximum would hide.
 *
 * <p>What it adds comes from a table by their difference. The table wraps around, which spares the inner loops a test.
 * So a rare pair that is far apart counts as level, and that does no harm.
 */
final class SoftMaximum {
    private static final int STEPS_OF_A_SOFTNESS = 64;

    /** A table has an entry for so many lengths, as a power of two. */
    private static final int COARSENESS = 3;

    private static final int ENTRIES = 8192;

    /** What is added at a softness of 1, until that is next to nothing. */
    private static final double[] ADDED = IntStream.range(0, 8 * STEPS_OF_A_SOFTNESS)
            .mapToDouble(i -> StrictMath.log1p(StrictMath.pow(2, -(i + 0.5) / STEPS_OF_A_SOFTNESS)) / StrictMath.log(2))
            .toArray();

    private SoftMaximum() {}

    static short[] newTable() {
        return new short[ENTRIES];
    }

    static void fill(short[] table, double softness) {
        Arrays.fill(table, (short) 0);
        double stepsOfAnEntry = STEPS_OF_A_SOFTNESS * (1 << COARSENESS) / softness;
        for (int i = 0; i < ENTRIES / 2 && (i + 0.5) * stepsOfAnEntry < ADDED.length; i++) {
            table[i] = (short) (softness * ADDED[(int) ((i + 0.5) * stepsOfAnEntry)] + 0.5);
            table[ENTRIES - 1 - i] = table[i];
        }
    }

    static int softMax(int one, int other, short[] table) {
        return Math.max(one, other) + table[((one - other) >> COARSENESS) & (table.length - 1)];
    }
}
