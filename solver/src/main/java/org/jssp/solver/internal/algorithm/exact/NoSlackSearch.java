package org.jssp.solver.internal.algorithm.exact;

import static org.jssp.solver.internal.algorithm.search.FlatInstance.NONE;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.jssp.solver.internal.algorithm.search.FlatInstance;
import org.jssp.solver.internal.algorithm.search.OperationSequence;
import org.jssp.solver.internal.algorithm.search.SearchBudget;

/**
 * Looks for a schedule that ends at the lower bound, in a shop whose machines must hardly ever be idle for that. It
 * dispatches without delay, until the rest no longer fits. There a wrong choice soon leads to such a <em>dead end</em>.
 *
 * <p>Many sound choices lie between the wrong one and its dead end, and plain backtracking would try all their
 * combinations. So the search keeps the longest beginning that it has found, and changes one of its choices at a time,
 * from the last backward. Wherever the same jobs wait as before, it then chooses as before. If no change leads further,
 * it gives up a random part of the beginning.
 */
public final class NoSlackSearch {
    /** A shop has no slack if most machines may be idle for less than this share of the lower bound. */
    private static final double MOST_SLACK = 0.01;

    /** The search ends once it has come no further in so many steps for each operation. */
    private static final int PATIENCE = 600;

    /** A step takes about as long as a tabu move takes for so many operations. */
    private static final int COST_OF_A_STEP = 20;

    private static final int STEPS_BETWEEN_CHECKS = 1000;

    /** Each pass over the last choices reaches back twice as far. The first covers two operations of each machine. */
    private static final int PASSES = 4;

    /**
     * A job that has waited for long fits into any gap, and so hides the wrong choice that left the gap. It may start
     * only from this pass on.
     */
    private static final int FIRST_PASS_WITH_LONG_WAITS = 2;

    /** The mean durations from which a wait is long: in a change, and beyond the longest beginning. */
    private static final int LONG_WAIT = 3;

    private static final int VERY_LONG_WAIT = 20;

    private final FlatInstance shop;
    private final SearchBudget budget;
    private final RandomGenerator random;
    private final PartialSchedule schedule;
    private final CandidateRanking ranking;
    private final double meanDuration;
    private final int[] candidates;

    /** For each place of the present order: how many candidates have been tried, and a checksum of all. */
    private final int[] tried;

    private final int[] checksums;

    /** The longest beginning, and for each of its operations the checksum of the candidates that it was among. */
    private final int[] kept;

    private final int[] keptChecksum;
    private int keptSize;

    private DoubleSupplier phase = () -> 0;
    private boolean hasEnded;
    private long steps;
    private long stepsAtRecord;
    private int record;
    private int restarts;

    public NoSlackSearch(FlatInstance shop, int lowerBound, SearchBudget budget, RandomGenerator random) {
        this.shop = shop;
        this.budget = budget;
        this.random = random;
        schedule = new PartialSchedule(shop, lowerBound);
        meanDuration = shop.meanShortestDuration();
        candidates = new int[shop.firstOperations.length];
        ranking = new CandidateRanking(schedule, meanDuration, candidates.length);
        tried = new int[shop.size() + 1];
        checksums = new int[shop.size() + 1];
        kept = new int[shop.size()];
        keptChecksum = new int[shop.slots()];
    }

    public static boolean suits(FlatInstance shop, int lowerBound) {
        int[] loads = Arrays.stream(shop.loads()).filter(load -> load > 0).toArray();
        long tight = Arrays.stream(loads)
                .filter(load -> load > (1 - MOST_SLACK) * lowerBound)
                .count();
        return !shop.isFlexible() && 2 * tight > loads.length;
    }

    /** Returns nothing if it gives up, or has used a share of the budget. */
    public Optional<OperationSequence> run(double share) {
        phase = budget.beginPhase(share);
        while (keptSize < kept.length && !hasEnded) {
            if (!goFurther()) {
                giveUpAPart();
            }
        }
        return keptSize < kept.length
                ? Optional.empty()
                : Optional.of(new OperationSequence(kept, shop.firstOption, 0));
    }

    private boolean goFurther() {
        for (int pass = 0; pass < PASSES; pass++) {
            long first = keptSize - ((long) shop.machineSize.length << (pass + 1));
            for (int place = keptSize; place >= Math.max(0, first) && !hasEnded; place--) {
                returnTo(place);
                if (change(place, pass)) {
                    return true;
                }
            }
            ranking.vary(random);
        }
        return false;
    }

    /** The part grows while that brings no new record. */
    private void giveUpAPart() {
        double longest = 20.0 * shop.machineSize.length * StrictMath.pow(1.2, ++restarts);
        int size = (int) Math.max(0, keptSize - longest * random.nextDouble());
        returnTo(size);
        forgetFrom(size);
        restarts = size == 0 ? 0 : restarts;
    }

    /** Makes the schedule a part of the kept beginning. */
    private void returnTo(int size) {
        while (schedule.size > size) {
            schedule.removeLast();
        }
        while (schedule.size < size) {
            schedule.add(kept[schedule.size]);
        }
    }

    /**
     * Tries the other candidates at a place, and steps back over the choices that this brings up. Later passes allow
     * more dead ends. Returns true if it has found a longer beginning, and else leaves the schedule as it was.
     */
    private boolean change(int first, int pass) {
        tried[first] = 0;
        for (int deadEnds = 0; deadEnds <= pass * pass && !hasEnded; ) {
            countStep();
            int place = schedule.size;
            int count = schedule.isComplete() ? 0 : listCandidates(place == first, pass);
            if (tried[place] < count) {
                schedule.add(ranking.select(candidates, count, tried[place]++));
                tried[place + 1] = 0;
            } else if (place > keptSize) {
                keepFrom(first);
                return true;
            } else if (place == first) {
                break;
            } else {
                deadEnds += count == 0 ? 1 : 0;
                schedule.removeLast();
            }
        }
        returnTo(first);
        return false;
    }

    /** Lists the candidates that are worth a try at the next place, and returns their number. */
    private int listCandidates(boolean isChanged, int pass) {
        int all = schedule.candidates(candidates);
        int checksum = 1;
        for (int i = 0; i < all; i++) {
            checksum += candidates[i];
        }
        checksums[schedule.size] = checksum;
        double longestWait = schedule.size > keptSize
                ? VERY_LONG_WAIT * meanDuration
                : pass < FIRST_PASS_WITH_LONG_WAITS ? LONG_WAIT * meanDuration : Double.POSITIVE_INFINITY;
        int count = 0;
        int asBefore = NONE;
        for (int i = 0; i < all; i++) {
            int op = candidates[i];
            if (keptChecksum[op] == checksum) {
                asBefore = op;
            } else if (keptChecksum[op] != 0 || schedule.waitOf(op) < longestWait) {
                candidates[count++] = op;
            }
        }
        if (asBefore == NONE || isChanged) {
            return count;
        }
        candidates[0] = asBefore;
        return 1;
    }

    private void keepFrom(int first) {
        forgetFrom(first);
        for (; keptSize < schedule.size; keptSize++) {
            kept[keptSize] = schedule.order[keptSize];
            keptChecksum[kept[keptSize]] = checksums[keptSize];
        }
        if (keptSize > record) {
            record = keptSize;
            stepsAtRecord = steps;
            restarts = 0;
        }
    }

    private void forgetFrom(int size) {
        while (keptSize > size) {
            keptChecksum[kept[--keptSize]] = 0;
        }
    }

    private void countStep() {
        if (++steps % STEPS_BETWEEN_CHECKS == 0) {
            budget.countMoves((int) (movesOf(steps) - movesOf(steps - STEPS_BETWEEN_CHECKS)));
            hasEnded = budget.isSpent()
                    || phase.getAsDouble() >= 1
                    || steps - stepsAtRecord > (long) PATIENCE * shop.size();
        }
    }

    private long movesOf(long count) {
        return count * COST_OF_A_STEP / shop.size();
    }
}
