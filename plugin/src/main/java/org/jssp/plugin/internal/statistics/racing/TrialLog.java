package org.jssp.plugin.internal.statistics.racing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.jssp.plugin.internal.statistics.RelativeChange;
import org.jssp.plugin.internal.statistics.Sample;
import org.jssp.plugin.internal.support.Groups;
import org.jssp.plugin.internal.support.Numbers;

/** Runs trials, and keeps their results. */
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

    /** Returns the trials that the candidates lack on a pair, after filling in makespans that no seed changes. */
    List<Trial> missing(List<Candidate> candidates, int race, int pair) {
        int instance = instanceOf(pair);
        List<Trial> missing = new ArrayList<>();
        for (Candidate candidate : candidates) {
            if (candidate.makespanByPair().containsKey(pair)) {
                continue;
            }
            Integer known = candidate.seedFreeMakespans().get(instance);
            if (known == null) {
                missing.add(new Trial(candidate, race, pair, instance, pair / instances.length + 1));
            } else {
                candidate.repeat(pair, instance, known);
                pairsSeen = Math.max(pairsSeen, pair + 1);
            }
        }
        return missing;
    }

    int instanceOf(int pair) {
        return instances[pair % instances.length];
    }

    /** Tells whether no further run of a candidate could show anything new. */
    boolean knowsAllOf(Candidate candidate) {
        return candidate.seedFreeMakespans().size() == instances.length;
    }

    /** Returns the mean change in percent from one candidate's makespans to another's, on the pairs that both have. */
    double change(Candidate from, Candidate to) {
        List<Integer> shared = from.makespanByPair().keySet().stream()
                .filter(to.makespanByPair()::containsKey)
                .toList();
        List<RelativeChange> changes = Groups.inOrder(shared, this::instanceOf).values().stream()
                .map(pairs -> new RelativeChange(sampleOf(to, pairs), sampleOf(from, pairs)))
                .toList();
        return changes.isEmpty() ? 0 : Numbers.toDouble(RelativeChange.mean(changes));
    }

    private static Sample sampleOf(Candidate candidate, List<Integer> pairs) {
        return new Sample(pairs.stream().mapToInt(candidate::makespanOn).toArray());
    }

    int instanceCount() {
        return instances.length;
    }

    void make(List<Trial> trials) {
        Iterator<TrialResult> made = algorithm.run(trials).iterator();
        for (Trial trial : trials) {
            TrialResult result = made.next();
            pairsSeen = Math.max(pairsSeen, trial.pair() + 1);
            if (result instanceof TrialResult.Repeated repeated) {
                trial.candidate().repeat(trial.pair(), trial.instance(), repeated.value());
                continue;
            }
            results.put(trial, result);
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
