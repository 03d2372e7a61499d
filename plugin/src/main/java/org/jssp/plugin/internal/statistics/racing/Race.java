package org.jssp.plugin.internal.statistics.racing;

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

    /** Pairs are batched into at most about so many steps, so that all cores get work and a cluster gets few jobs. */
    private static final int MOST_STEPS = 15;

    private final int number;
    private final List<Candidate> alive;
    private final Candidate own;
    private final TrialLog log;
    private final int runsOfAStep;
    private final int lastRun;
    private final int firstNewPair;
    private final List<Integer> pairs = new ArrayList<>();

    /** Prepares a race of at most so many runs. {@code own} is the candidate with the spec's own settings. */
    Race(int number, List<Candidate> entrants, Candidate own, TrialLog log, int runs) {
        this.own = own;
        this.number = number;
        this.log = log;
        alive = new ArrayList<>(entrants);
        runsOfAStep = runs / MOST_STEPS;
        lastRun = log.runs() + runs;
        firstNewPair = log.pairsSeen();
    }

    /** Races until at most so many candidates are left, or the runs are spent. Returns the remaining candidates. */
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

    /** The spec's own settings run once on each instance even if dropped, as the winner is compared with them. */
    private List<Candidate> runnersOn(int pair) {
        boolean needsOwn = pair < log.instanceCount() && !alive.contains(own);
        return needsOwn ? Stream.concat(alive.stream(), Stream.of(own)).toList() : alive;
    }

    /** Returns a new pair first, so that survivors cannot rest on their luck, then the old pairs, then new ones. */
    private int nextPair() {
        if (pairs.isEmpty()) {
            return firstNewPair;
        }
        return pairs.size() <= firstNewPair ? pairs.size() - 1 : pairs.size();
    }

    /**
     * Returns the candidates that the test finds worse. It spares a survivor of earlier races until the newcomers have
     * run on all its pairs, and the candidate with the lowest mean, as ranks hide the size of a difference.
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
                .min(Comparator.comparingDouble(i -> sumOfLogs(blocks, i)))
                .orElseThrow();
        return ConoverComparisons.worseThanTheBest(blocks).stream()
                .filter(i -> i != lowestMean)
                .map(alive::get)
                .filter(candidate -> candidate.makespanByPair().size() == pairs.size())
                .toList();
    }

    private static double sumOfLogs(List<double[]> blocks, int candidate) {
        return blocks.stream()
                .mapToDouble(block -> StrictMath.log(Math.max(1, block[candidate])))
                .sum();
    }

    /** Returns the makespans on each pair, without pairs that only repeat an earlier result on their instance. */
    private List<double[]> distinctBlocks() {
        Set<String> seen = new HashSet<>();
        return pairs.stream()
                .filter(pair -> seen.add(log.instanceOf(pair) + Arrays.toString(makespansOn(pair))))
                .map(this::makespansOn)
                .toList();
    }

    private double[] makespansOn(int pair) {
        return alive.stream()
                .mapToDouble(candidate -> candidate.makespanOn(pair))
                .toArray();
    }

    private void drop(List<Candidate> candidates) {
        candidates.forEach(candidate -> candidate.leave(log.runs()));
        alive.removeAll(Set.copyOf(candidates));
    }
}
