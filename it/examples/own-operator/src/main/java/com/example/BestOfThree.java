package com.example;

import java.util.random.RandomGenerator;
import org.jssp.solver.ga.Selection;

/** A selection for the GA: each parent is the fittest of three individuals drawn at random. */
public final class BestOfThree implements Selection {
    private static final int RIVALS = 2;

    @Override
    public void select(double[] weights, int[] parents, RandomGenerator random) {
        for (int i = 0; i < parents.length; i++) {
            int winner = random.nextInt(weights.length);
            for (int round = 0; round < RIVALS; round++) {
                int rival = random.nextInt(weights.length);
                if (weights[rival] > weights[winner]) {
                    winner = rival;
                }
            }
            parents[i] = winner;
        }
    }
}
