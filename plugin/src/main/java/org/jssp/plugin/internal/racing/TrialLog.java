package org.jssp.plugin.internal.racing;

import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;

/** Makes trials, and keeps their results. */
final class TrialLog {
    private final TargetAlgorithm algorithm;

    /** The instances take turns in this order. It is random, so that the first few are not all of one kind. */
    private final int[] instances;

    private final Map<Trial, TrialResult> results = new LinkedHashMap<>();
    private int pairsSeen;

    TrialLog(TargetAlgorithm algorithm, int instanceCount, RandomGenerator random) {
        this.algorithm = algorithm;
        instances = new int[instanceCount];
        for (int i = 0; i < instanceCount; i++) {
            int other = random.nextInt(i + 1);
            instances[i] = instances[other];
            instances[other] = i;
        }
    }

    /** Returns the trials that the candidates lack on a pair. */
    List<Trial> missing(List<Candidate> candidates, int race, int pair) {
        return candidates.stream()
                .filter(candidate -> !candidate.makespanByPair().containsKey(pair))
                .map(candidate -> new Trial(candidate, race, pair, instanceOf(pair), pair / instances.length + 1))
                .toList();
    }

    int instanceOf(int pair) {
        return instances[pair % instances.length];
    }

    int instanceCount() {
        return instances.length;
    }

    void make(List<Trial> trials) {
        Iterator<TrialResult> made = algorithm.run(trials).iterator();
        for (Trial trial : trials) {
            TrialResult result = made.next();
            results.put(trial, result);
            pairsSeen = Math.max(pairsSeen, trial.pair() + 1);
            if (result instanceof TrialResult.Makespan makespan) {
                trial.candidate().makespanByPair().put(trial.pair(), makespan.value());
            } else if (result instanceof TrialResult.Failure failure) {
                trial.candidate().fail(failure.reason());
            }
        }
    }

    int runs() {
        return results.size();
    }

    int pairsSeen() {
        return pairsSeen;
    }

    Map<Trial, TrialResult> results() {
        return Collections.unmodifiableMap(results);
    }
}
