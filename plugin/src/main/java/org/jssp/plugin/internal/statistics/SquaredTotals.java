package org.jssp.plugin.internal.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Friedman's statistic without its scale: the sum of the squares of the groups' rank totals. */
final class SquaredTotals implements Statistic {
    /** What it costs to look up a list of totals, in steps. */
    private static final int STEPS_OF_AN_OUTCOME = 10;

    @Override
    public double of(double[] totals) {
        double squares = 0;
        for (double total : totals) {
            squares += total * total;
        }
        return squares;
    }

    /** Merges outcomes with the same sorted totals, as the statistic ignores which group has which total. */
    @Override
    public OptionalDouble count(List<Stratum> strata) {
        double[] observed = new double[strata.get(0).groups()];
        Map<List<Double>, Double> chances = Map.of(Collections.nCopies(observed.length, 0.0), 1.0);
        double orders =
                IntStream.rangeClosed(1, observed.length).asDoubleStream().reduce(1, (a, b) -> a * b);
        double steps = 0;
        for (Stratum stratum : strata) {
            steps += STEPS_OF_AN_OUTCOME * orders * chances.size();
            if (steps > MOST_STEPS) {
                return OptionalDouble.empty();
            }
            stratum.addTo(observed);
            chances = withStratum(chances, permutations(stratum.scores(), 0));
        }
        return OptionalDouble.of(chances.entrySet().stream()
                .filter(outcome -> of(unboxed(outcome.getKey())) >= of(observed))
                .mapToDouble(Map.Entry::getValue)
                .sum());
    }

    private static Map<List<Double>, Double> withStratum(Map<List<Double>, Double> chances, List<double[]> orders) {
        Map<List<Double>, Double> next = new LinkedHashMap<>();
        chances.forEach((totals, chance) -> {
            for (double[] order : orders) {
                double[] sums = unboxed(totals);
                Arrays.setAll(sums, group -> sums[group] + order[group]);
                Arrays.sort(sums);
                next.merge(Arrays.stream(sums).boxed().toList(), chance / orders.size(), Double::sum);
            }
        });
        return next;
    }

    /** Returns each permutation of the scores that leaves those before {@code from} in place. */
    private static List<double[]> permutations(double[] scores, int from) {
        if (from == scores.length) {
            return List.of(scores);
        }
        List<double[]> orders = new ArrayList<>();
        for (int place = from; place < scores.length; place++) {
            double[] swapped = scores.clone();
            swapped[from] = scores[place];
            swapped[place] = scores[from];
            orders.addAll(permutations(swapped, from + 1));
        }
        return orders;
    }

    private static double[] unboxed(List<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
