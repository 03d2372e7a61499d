package org.jssp.plugin.internal.statistics.racing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * Estimates each candidate's cost, although not all have run on the same instances. A least-squares fit splits the
 * logarithm of each makespan into a candidate's cost and an instance's size, so 1% counts alike everywhere.
 */
public final class Costs {
    private static final int ROUNDS = 100;

    private record Run(int candidate, int instance, double logMakespan) {}

    private final List<Candidate> candidates;
    private final Map<Candidate, Double> costs = new HashMap<>();
    private final double varianceOfARun;

    /** Leaves out the candidates that have failed or not run. */
    Costs(List<Candidate> all, TrialLog log) {
        candidates = all.stream()
                .filter(candidate -> candidate.runs() > 0 && candidate.fault().isEmpty())
                .toList();
        List<Run> runs = new ArrayList<>();
        for (int i = 0; i < candidates.size(); i++) {
            Candidate candidate = candidates.get(i);
            for (int pair : candidate.makespanByPair().keySet()) {
                if (!candidate.isRepeat(pair)) {
                    runs.add(new Run(i, log.instanceOf(pair), StrictMath.log(Math.max(1, candidate.makespanOn(pair)))));
                }
            }
        }
        double[] cost = new double[candidates.size()];
        double[] size = new double[log.instanceCount()];
        for (int round = 0; round < ROUNDS; round++) {
            setToMeans(size, runs, Run::instance, run -> run.logMakespan - cost[run.candidate]);
            setToMeans(cost, runs, Run::candidate, run -> run.logMakespan - size[run.instance]);
        }
        IntStream.range(0, cost.length).forEach(i -> costs.put(candidates.get(i), cost[i]));
        double squares = runs.stream()
                .mapToDouble(run -> run.logMakespan - cost[run.candidate] - size[run.instance])
                .map(residual -> residual * residual)
                .sum();
        long fitted =
                cost.length + runs.stream().mapToInt(Run::instance).distinct().count() - 1;
        varianceOfARun = squares / Math.max(1, runs.size() - fitted);
    }

    private static void setToMeans(
            double[] means, List<Run> runs, ToIntFunction<Run> group, ToDoubleFunction<Run> value) {
        int[] counts = new int[means.length];
        Arrays.fill(means, 0);
        for (Run run : runs) {
            int index = group.applyAsInt(run);
            counts[index]++;
            means[index] += (value.applyAsDouble(run) - means[index]) / counts[index];
        }
    }

    /** Returns the candidates that have a cost. */
    public List<Candidate> candidates() {
        return candidates;
    }

    double of(Candidate candidate) {
        return requireNonNull(costs.get(candidate));
    }

    double varianceOf(Candidate candidate) {
        return varianceOfARun / candidate.runs();
    }

    /** Returns by how many percent one candidate's makespans lie above another's. */
    public double percentAbove(Candidate candidate, Candidate other) {
        return 100 * StrictMath.expm1(of(candidate) - of(other));
    }
}
