package org.jssp.solver.internal.algorithm.ga.evolution;

import java.util.random.RandomGenerator;
import org.jssp.solver.Setting;
import org.jssp.solver.ga.Selection;

/** The built-in selections. */
public final class SelectionOperators {
    private SelectionOperators() {}

    /** Baker's stochastic universal sampling: each count is the expected one, rounded up or down. */
    public record Universal() implements Selection {
        @Override
        public void select(double[] weights, int[] parents, RandomGenerator random) {
            double total = 0;
            int lastPositive = 0;
            for (int i = 0; i < weights.length; i++) {
                total += weights[i];
                lastPositive = weights[i] > 0 ? i : lastPositive;
            }
            double spacing = total / parents.length;
            double offset = random.nextDouble();
            int individual = 0;
            double covered = weights[0];
            for (int i = 0; i < parents.length; i++) {
                while (covered <= (offset + i) * spacing && individual < lastPositive) {
                    covered += weights[++individual];
                }
                parents[i] = individual;
            }
        }
    }

    /** Stochastic sampling with replacement: one spin of the wheel for each parent. */
    public static final class Roulette implements Selection {
        private double[] wheel = new double[0];

        @Override
        public void select(double[] weights, int[] parents, RandomGenerator random) {
            if (wheel.length != weights.length) {
                wheel = new double[weights.length];
            }
            double total = 0;
            for (int i = 0; i < weights.length; i++) {
                total += weights[i];
                wheel[i] = total;
            }
            for (int i = 0; i < parents.length; i++) {
                parents[i] = firstAbove(random.nextDouble(total));
            }
        }

        private int firstAbove(double point) {
            int low = 0;
            int high = wheel.length - 1;
            while (low < high) {
                int middle = (low + high) >>> 1;
                if (wheel[middle] > point) {
                    high = middle;
                } else {
                    low = middle + 1;
                }
            }
            return low;
        }
    }

    /** Each parent has the greatest weight among {@code size} individuals drawn at random. */
    public record Tournament(
            @Setting(byDefault = "2", min = 1, max = 1000) int size) implements Selection {
        @Override
        public void select(double[] weights, int[] parents, RandomGenerator random) {
            for (int i = 0; i < parents.length; i++) {
                int winner = random.nextInt(weights.length);
                for (int round = 1; round < size; round++) {
                    int rival = random.nextInt(weights.length);
                    winner = weights[rival] > weights[winner] ? rival : winner;
                }
                parents[i] = winner;
            }
        }
    }
}
