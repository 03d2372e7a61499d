package org.jssp.plugin.internal.racing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jssp.plugin.internal.statistics.ConoverComparisons;

/** Runs candidates on the same pairs of instance and seed, and drops those that prove worse. */
final class Race {
    static final int PAIRS_BEFORE_A_TEST = 5;

    /** A step takes as many pairs as it needs to stay within this number. So all cores get work, and a cluster gets few jobs. */
    private static final int MOST_STEPS = 15;

    private final int number;
    private final List<Candidate> alive;
    private final TrialLog log;
    private final int runsOfAStep;
    private final int lastRun;
    private final int firstNewPair;
    private final List<Integer> pairs = new ArrayList<>();

    /** Takes the most runs that the race may make. */
    Race(int number, List<Candidate> entrants, TrialLog log, int runs) {
        this.number = number;
        this.log = log;
        alive = new ArrayList<>(entrants);
        runsOfAStep = runs / MOST_STEPS;
        lastRun = log.runs() + runs;
        firstNewPair = log.pairsSeen();
    }

    /** Goes on until no more than so many are left, or the runs are spent. Returns those that are left. */
    List<Candidate> runDownTo(int survivors) {
        while (alive.size() > (pairs.isEmpty() ? 1 : survivors)) {
            List<Trial> step = nextStep();
            if (step.isEmpty()) {
                break;
            }
            log.make(step);
            drop(alive.stream()
                    .filter(candidate -> candidate.fault().isPresent())
                    .toList());
            drop(worse());
        }
        return List.copyOf(alive);
    }

    private List<Trial> nextStep() {
        List<Trial> step = new ArrayList<>();
        while (pairs.size() < PAIRS_BEFORE_A_TEST || step.isEmpty() || step.size() < runsOfAStep) {
            int pair = nextPair();
            List<Trial> trials = log.missing(alive, number, pair);
            if (log.runs() + step.size() + trials.size() > lastRun) {
                break;
            }
            pairs.add(pair);
            step.addAll(trials);
        }
        return step;
    }

    /** A new pair goes first, so that survivors cannot rest on their luck. The old ones follow, and then more new ones. */
    private int nextPair() {
        if (pairs.isEmpty()) {
            return firstNewPair;
        }
        return pairs.size() <= firstNewPair ? pairs.size() - 1 : pairs.size();
    }

    /** A survivor of earlier races stays until the newcomers have seen all its pairs. */
    private List<Candidate> worse() {
        if (alive.size() < 2 || pairs.size() < PAIRS_BEFORE_A_TEST) {
            return List.of();
        }
        List<double[]> blocks = pairs.stream().map(this::makespansOn).toList();
        return ConoverComparisons.worseThanTheBest(blocks).stream()
                .map(alive::get)
                .filter(candidate -> candidate.runs() == pairs.size())
                .toList();
    }

    private double[] makespansOn(int pair) {
        return alive.stream()
                .mapToDouble(
                        candidate -> requireNonNull(candidate.makespanByPair().get(pair)))
                .toArray();
    }

    private void drop(List<Candidate> candidates) {
        candidates.forEach(candidate -> candidate.leave(log.runs()));
        alive.removeAll(Set.copyOf(candidates));
    }
}
