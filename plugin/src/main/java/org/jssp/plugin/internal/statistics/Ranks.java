package org.jssp.plugin.internal.statistics;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.statistics.ranking.NaturalRanking;
import org.apache.commons.statistics.ranking.TiesStrategy;

/** Ranks and orders values. */
final class Ranks {
    private Ranks() {}

    /** Returns the rank of each value, counted from 1. Tied values share their mean rank. */
    static double[] of(double... values) {
        return new NaturalRanking(TiesStrategy.AVERAGE).apply(values);
    }

    /** Returns the indexes from 0 to {@code size - 1}, in ascending order of their values. */
    static List<Integer> order(int size, IntToDoubleFunction value) {
        return IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingDouble(value::applyAsDouble))
                .toList();
    }
}
