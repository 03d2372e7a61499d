package org.jssp.solver.internal.algorithm.annealing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jssp.solver.Instance;
import org.jssp.solver.internal.algorithm.search.FlatInstance;
import org.jssp.solver.internal.algorithm.search.OperationSequence;
import org.jssp.solver.internal.algorithm.search.SearchBudget;
import org.jssp.solver.internal.algorithm.search.SearchThreads;
import org.jssp.solver.internal.algorithm.search.Solution;
import org.jssp.solver.internal.algorithm.search.UninterruptibleWork;

/**
 * Anneals a shop window by window. A <em>round</em> gives each window some sweeps, and the next round cuts the windows
 * elsewhere. One object serves many solutions in turn.
 */
public final class Annealer {
    /** A sweep of the whole shop takes about as long as so many tabu moves. */
    private static final int MOVES_OF_A_SWEEP = 6;

    /** The fewest operations of each job or machine in a worker's window. With fewer, its edges hold too much fixed. */
    private static final int LEAST_DEPTH = 20;

    /** Each round is handed out to the threads anew, so a worker's share must not be tiny. */
    private static final int LEAST_OPERATIONS_OF_A_WORKER = 1000;

    /** Large windows give shorter schedules, until they outgrow the processor's cache. */
    private static final int LARGEST_WINDOW = 200_000;

    private final AnnealingSettings settings;
    private final WindowedSchedule whole;
    private final List<Sweep> sweeps;
    private final SearchBudget budget;
    private final RandomGenerator random;
    private final SearchThreads threads;
    private final int windowsOfAWorker;

    public Annealer(
            FlatInstance shop,
            AnnealingSettings settings,
            SearchBudget budget,
            RandomGenerator random,
            SearchThreads threads) {
        this.settings = settings;
        this.budget = budget;
        this.random = random;
        this.threads = threads;
        whole = new WindowedSchedule(shop, settings);
        int workers = Math.min(threads.workers(), mostWorkers(shop.instance));
        sweeps = Stream.generate(() -> new Sweep(whole)).limit(workers).toList();
        windowsOfAWorker = Math.max(1, shop.size() / (LARGEST_WINDOW / 2) / workers);
    }

    /** Returns roughly what it holds in memory: the whole schedule, and each worker's copy of a window. */
    public static long heapBytes(Instance instance, int workers) {
        return 40L * instance.operations() + 100L * Math.min(instance.operations(), workers * LARGEST_WINDOW);
    }

    /** Returns how many threads can each have a window. */
    public static int mostWorkers(Instance instance) {
        int underWayAtOnce = Math.min(instance.jobs(), instance.machines());
        return Math.max(
                1, instance.operations() / Math.max(LEAST_OPERATIONS_OF_A_WORKER, LEAST_DEPTH * underWayAtOnce));
    }

    /**
     * Returns the shortest solution that it meets, or the start.
     *
     * @param level of the first temperature, from 1 for the highest, which forgets the start, to 0 for the lowest
     * @param share of the run's budget that it takes
     */
    public OperationSequence anneal(OperationSequence start, double level, double share) {
        DoubleSupplier phase = budget.beginPhase(share);
        whole.load(start);
        OperationSequence best = start;
        int shortest = whole.makespan();
        int sweepsOfRound = 2;
        double progress = 0;
        long sweepsSoFar = 0;
        while (progress < 1 && budget.allows(UninterruptibleWork.ANNEAL_A_ROUND)) {
            double firstLevel = Math.min(level, highestLevelFor(progress > 0 ? sweepsSoFar / progress : 0));
            whole.temperature.setLevel(firstLevel * (1 - progress));
            runRound(sweepsOfRound);
            sweepsSoFar += sweepsOfRound;
            budget.countMoves(sweepsOfRound * MOVES_OF_A_SWEEP);
            int makespan = budget.isSpent() ? shortest : whole.makespan();
            if (makespan < shortest) {
                shortest = makespan;
                OperationSequence found = whole.sequence(start.durationPenalty());
                best = found;
                budget.report(makespan, () -> Solution.of(whole.shop, found).schedule());
            }
            double advance = phase.getAsDouble() - progress;
            progress += advance;
            double nextAdvance = Math.min(1.0 / settings.fewestRounds(), 1 - progress);
            sweepsOfRound =
                    (int) Math.max(2, Math.min(settings.sweepsOfARound(), sweepsOfRound * nextAdvance / advance));
        }
        return best;
    }

    /** Few sweeps cannot undo the disorder of a high temperature. From 10,000 sweeps on, any level is allowed. */
    private static double highestLevelFor(double sweepsInAll) {
        return 0.2 + 0.2 * StrictMath.log10(1 + sweepsInAll);
    }

    private void runRound(int sweepsOfRound) {
        whole.cut(randomCuts());
        threads.together(List.of(whole::measureHeads, whole::measureTails));
        List<Runnable> stretches = new ArrayList<>();
        for (Sweep sweep : sweeps) {
            int first = stretches.size() * windowsOfAWorker;
            int seed = random.nextInt();
            stretches.add(() -> sweep.anneal(first, first + windowsOfAWorker, sweepsOfRound, seed, budget::isSpent));
        }
        threads.together(stretches);
    }

    /** Each cut strays from its even place by so little that the workers have nearly the same to do. */
    private int[] randomCuts() {
        int windows = sweeps.size() * windowsOfAWorker;
        double size = (double) whole.shop.size() / windows;
        double offset = random.nextDouble(-settings.cutShift(), settings.cutShift());
        int[] cuts = new int[windows + 1];
        for (int cut = 1; cut < windows; cut++) {
            cuts[cut] = (int) ((cut + offset) * size);
        }
        cuts[windows] = whole.shop.size();
        return cuts;
    }
}
