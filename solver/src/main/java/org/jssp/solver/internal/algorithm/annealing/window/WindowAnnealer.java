package org.jssp.solver.internal.algorithm.annealing.window;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jssp.solver.Instance;
import org.jssp.solver.internal.algorithm.annealing.Annealer;
import org.jssp.solver.internal.algorithm.search.FlatInstance;
import org.jssp.solver.internal.algorithm.search.OperationSequence;
import org.jssp.solver.internal.algorithm.search.SearchBudget;
import org.jssp.solver.internal.algorithm.search.SearchThreads;
import org.jssp.solver.internal.algorithm.search.UninterruptibleWork;

/** Anneals a shop window by window. A round gives each window some sweeps, and the next round cuts the windows elsewhere. */
public final class WindowAnnealer implements Annealer {
    /** A sweep of the whole shop takes about as long as so many tabu moves. */
    private static final int MOVES_OF_A_SWEEP = 8;

    private static final int MOST_SWEEPS_OF_A_ROUND = 20;

    /** Where sweeps are few, rounds get shorter, so that the temperature still falls in small steps. */
    private static final int FEWEST_ROUNDS = 30;

    /** A window holds about so many operations of each job or of each machine. */
    private static final int DEPTH = 50;

    /** In a narrower one, the fixed edges hold too much in place. */
    private static final int LEAST_DEPTH = 20;

    private static final int SMALLEST_WINDOW = 25_000;

    /** Each round is handed out to the threads anew, so a worker's share must not be tiny. */
    private static final int LEAST_OPERATIONS_OF_A_WORKER = 1000;

    /** How far a cut moves from round to round, in windows. Operations cross it only so. */
    private static final double STRAY = 0.1;

    private final WindowedSchedule whole;
    private final List<WindowSweep> sweeps;
    private final SearchBudget moves;
    private final RandomGenerator random;
    private final SearchThreads crew;
    private final int windowsOfAWorker;

    public WindowAnnealer(FlatInstance shop, SearchBudget moves, RandomGenerator random, SearchThreads crew) {
        this.moves = moves;
        this.random = random;
        this.crew = crew;
        whole = new WindowedSchedule(shop);
        int workers = Math.min(crew.workers(), mostWorkers(shop.instance));
        sweeps = Stream.generate(() -> new WindowSweep(whole)).limit(workers).toList();
        int size = Math.max(SMALLEST_WINDOW, DEPTH * widthOf(shop.instance));
        windowsOfAWorker = Math.max(1, shop.size() / size / workers);
    }

    /** Returns how many operations can be under way at once. */
    private static int widthOf(Instance instance) {
        return Math.min(instance.jobs(), instance.machines());
    }

    /** Returns how many threads can each have a window. */
    public static int mostWorkers(Instance instance) {
        return Math.max(
                1, instance.operations() / Math.max(LEAST_OPERATIONS_OF_A_WORKER, LEAST_DEPTH * widthOf(instance)));
    }

    @Override
    public OperationSequence anneal(OperationSequence start, double heat, double share) {
        DoubleSupplier stage = moves.beginStage(share);
        whole.load(start);
        OperationSequence best = start;
        int shortest = whole.makespan();
        int sweepsOfRound = 2;
        double progress = 0;
        long sweepsSoFar = 0;
        while (progress < 1 && moves.allows(UninterruptibleWork.ANNEAL_A_ROUND)) {
            double firstHeat = Math.min(heat, heatFor(progress > 0 ? sweepsSoFar / progress : 0));
            runRound(new Temperature(firstHeat * (1 - progress), whole), sweepsOfRound);
            sweepsSoFar += sweepsOfRound;
            moves.countMoves(sweepsOfRound * MOVES_OF_A_SWEEP);
            int makespan = moves.isBudgetSpent() ? shortest : whole.makespan();
            if (makespan < shortest) {
                shortest = makespan;
                best = whole.draft();
                moves.report(makespan);
            }
            double advance = stage.getAsDouble() - progress;
            progress += advance;
            double nextAdvance = Math.min(1.0 / FEWEST_ROUNDS, 1 - progress);
            sweepsOfRound = (int) Math.max(2, Math.min(MOST_SWEEPS_OF_A_ROUND, sweepsOfRound * nextAdvance / advance));
        }
        return best;
    }

    /** The fewer sweeps there are in all, the less disorder they can undo. From 10,000 on, they can melt a schedule. */
    private static double heatFor(double sweepsInAll) {
        return 0.2 + 0.2 * StrictMath.log10(1 + sweepsInAll);
    }

    private void runRound(Temperature climate, int sweepsOfRound) {
        whole.cut(randomCuts());
        crew.together(List.of(() -> whole.measureHeads(climate.softness), () -> whole.measureTails(climate.softness)));
        List<Runnable> stretches = new ArrayList<>();
        for (WindowSweep sweep : sweeps) {
            int first = stretches.size() * windowsOfAWorker;
            int seed = random.nextInt();
            stretches.add(() ->
                    sweep.anneal(first, first + windowsOfAWorker, climate, sweepsOfRound, seed, moves::isBudgetSpent));
        }
        crew.together(stretches);
    }

    /** Each cut strays from its even place by so little that the workers have nearly the same to do. */
    private int[] randomCuts() {
        int windows = sweeps.size() * windowsOfAWorker;
        double size = (double) whole.shop.size() / windows;
        double offset = random.nextDouble(-STRAY, STRAY);
        int[] cuts = new int[windows + 1];
        for (int cut = 1; cut < windows; cut++) {
            cuts[cut] = (int) ((cut + offset) * size);
        }
        cuts[windows] = whole.shop.size();
        return cuts;
    }
}
