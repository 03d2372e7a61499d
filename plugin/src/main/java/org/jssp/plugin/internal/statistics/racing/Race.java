package org.jssp.plugin.internal.statistics.racing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jssp.plugin.internal.statistics.ConoverComparisons;

/** Runs candidates on the same pairs of instance and seed, and drops those that prove worse. */
final class Race {
    static final int PAIRS_BEFORE_A_TEST = 5;

    /** A step takes as many pairs as it needs to stay within this number. So all cores get work, and a cluster gets few jobs. */
    private static final int MOST_STEPS = 15;

    private final int number;
    private final List<Candidate> alive;
    private final Candidate own;
    private final TrialLog log;
    private final int runsOfAStep;
    private final int lastRun;
    private final int firstNewPair;
    private final List<Integer> pairs = new ArrayList<>();

    /** Takes the spec's own settings, and the most runs that the race may make. */
    Race(int number, List<Candidate> entrants, Candidate own, TrialLog log, int runs) {
        this.own = own;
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
            List<Trial> trials = log.missing(runnersOn(pair), number, pair);
            boolean isAllKnown = trials.isEmpty() && alive.stream().allMatch(log::knowsAllOf);
            if (isAllKnown || log.runs() + step.size() + trials.size() > lastRun) {
                break;
            }
            pairs.add(pair);
            step.addAll(trials);
        }
        return step;
    }

    /** The winner is held against the spec's own settings. So these run once on each instance, even after they were dropped. */
    private List<Candidate> runnersOn(int pair) {
        boolean needsOwn = pair < log.instanceCount() && !alive.contains(own);
        return needsOwn ? Stream.concat(alive.stream(), Stream.of(own)).toList() : alive;
    }

    /** A new pair goes first, so that survivors cannot rest on their luck. The old ones follow, and then more new ones. */
    private int nextPair() {
        if (pairs.isEmpty()) {
            return firstNewPair;
        }
        return pairs.size() <= firstNewPair ? pairs.size() - 1 : pairs.size();
    }

    /**
     * A survivor of earlier races stays until the newcomers have seen all its pairs. So does the candidate with the lowest mean, as ranks
     * do not show by how much the others have lost.
     */
    private List<Candidate> worse() {
        if (alive.size() < 2 || pairs.size() < PAIRS_BEFORE_A_TEST) {
            return List.of();
        }
        List<double[]> blocks = distinctBlocks();
        if (blocks.size() < 2) {
            return List.of();
        }
        int lowestMean = IntStream.range(0, alive.size())
                .boxed()
                .min(Comparator.comparingDouble(i -> blocks.stream()
                        .mapToDouble(block -> StrictMath.log(Math.max(1, block[i])))
                        .sum()))
                .orElseThrow();
        return ConoverComparisons.worseThanTheBest(blocks).stream()
                .filter(i -> i != lowestMean)
                .map(alive::get)
                .filter(candidate -> candidate.makespanByPair().size() == pairs.size())
                .toList();
    }

    /** A pair on which each candidate only repeats its makespan on that instance is no further evidence. */
    private List<double[]> distinctBlocks() {
        Set<String> seen = new HashSet<>();
        return pairs.stream()
                .filter(pair -> seen.add(log.instanceOf(pair) + Arrays.toString(makespansOn(pair))))
                .map(this::makespansOn)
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
