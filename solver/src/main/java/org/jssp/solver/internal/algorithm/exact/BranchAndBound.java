package org.jssp.solver.internal.algorithm.exact;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jssp.solver.internal.algorithm.search.FlatInstance;
import org.jssp.solver.internal.algorithm.search.OperationSequence;
import org.jssp.solver.internal.algorithm.search.SearchBudget;
import org.jssp.solver.internal.algorithm.search.Solution;

/**
 * Finds the shortest schedule of a tiny shop, by trying all active schedules that could beat the best so far. Of all
 * that could run next, it takes the machine on which one would end first, and branches on what that machine does
 * before then (Giffler and Thompson 1960).
 */
public final class BranchAndBound {
    public static final int MOST_OPERATIONS = 16;

    /** So many states are remembered, which takes some ten megabytes. */
    private static final int MOST_STATES = 200_000;

    private final FlatInstance shop;
    private final SearchBudget budget;
    private final int[] workLeft;
    private final int[] next;
    private final int[] end;
    private final int[] order;
    private final int[] options;
    private final int[] machineFree;

    /** The machines that can do anything, in groups of those that take the same time for everything. */
    private final List<int[]> equalMachines;

    private final Set<State> seen = new HashSet<>();
    private Solution best;
    private boolean isProven;

    @SuppressWarnings("ArrayRecordComponent") // It compares their contents.
    private record State(int[] values) {
        @Override
        public boolean equals(Object other) {
            return other instanceof State state && Arrays.equals(values, state.values);
        }

        @Override
        public int hashCode() {
            return Arrays.stream(values).reduce(0, (hash, value) -> (hash + value) * 0x9E3779B1);
        }
    }

    public BranchAndBound(FlatInstance shop, SearchBudget budget, Solution first) {
        this.shop = shop;
        this.budget = budget;
        best = first;
        workLeft = shop.workLeft();
        next = shop.firstOperations.clone();
        end = new int[shop.slots()];
        order = new int[shop.size()];
        options = shop.firstOption.clone();
        machineFree = new int[shop.machineSize.length];
        equalMachines = IntStream.range(0, machineFree.length)
                .filter(machine -> shop.machineSize[machine] > 0)
                .boxed()
                .collect(Collectors.groupingBy(machine -> Arrays.stream(LoadCheck.durationsOn(shop, machine))
                        .boxed()
                        .toList()))
                .values()
                .stream()
                .map(group -> group.stream().mapToInt(Integer::intValue).toArray())
                .toList();
    }

    /** Returns the best schedule. It is the shortest of all, unless the budget ended first. */
    public Solution run() {
        isProven = isBestByTheLoads();
        branch(0);
        isProven |= !budget.isSpent();
        return best;
    }

    public boolean isProven() {
        return isProven;
    }

    private boolean isBestByTheLoads() {
        return !LoadCheck.fits(shop, best.makespan() - 1);
    }

    private void branch(int placed) {
        if (isProven || budget.isSpent()) {
            return;
        }
        budget.countMoves(1);
        if (placed == order.length) {
            keep(Solution.of(shop, new OperationSequence(order, options.clone(), 0)));
            return;
        }
        if (!mayBeatTheBest() || !isNew()) {
            return;
        }
        int machine = 0;
        long firstEnd = Long.MAX_VALUE;
        for (int op : next) {
            for (int option = shop.firstOption[op];
                    shop.isOperation(op) && option < shop.firstOption[op + 1];
                    option++) {
                if (endOf(op, option) < firstEnd) {
                    firstEnd = endOf(op, option);
                    machine = shop.optionMachine[option];
                }
            }
        }
        for (int job = 0; job < next.length; job++) {
            int op = next[job];
            int option = shop.isOperation(op) ? shop.optionOn(machine, op) : FlatInstance.NONE;
            if (option != FlatInstance.NONE
                    && end[op - 1] < firstEnd
                    && endOf(op, option) + workLeft[op + 1] < best.makespan()) {
                int wasFree = machineFree[machine];
                end[op] = (int) endOf(op, option);
                machineFree[machine] = end[op];
                options[op] = option;
                order[placed] = next[job]++;
                branch(placed + 1);
                next[job]--;
                machineFree[machine] = wasFree;
            }
        }
    }

    private void keep(Solution solution) {
        if (solution.makespan() < best.makespan()) {
            best = solution;
            budget.report(best);
            isProven = isBestByTheLoads();
        }
    }

    private long endOf(int op, int option) {
        return (long) Math.max(end[op - 1], machineFree[shop.optionMachine[option]]) + shop.optionDuration[option];
    }

    /** Each job must fit if it waits only for what is placed, and the work that is left must fit the machines. */
    private boolean mayBeatTheBest() {
        int deadline = best.makespan() - 1;
        long[] firstStart = new long[machineFree.length];
        long[] ownWork = new long[machineFree.length];
        long[] lastEnd = new long[machineFree.length];
        Arrays.fill(firstStart, deadline);
        long work = 0;
        for (int first : next) {
            long ready = end[first - 1];
            for (int op = first; shop.isOperation(op); op++) {
                long soonest = Long.MAX_VALUE;
                int usable = 0;
                int quickest = 0;
                for (int option = shop.firstOption[op + 1] - 1; option >= shop.firstOption[op]; option--) {
                    int machine = shop.optionMachine[option];
                    long start = Math.max(ready, machineFree[machine]);
                    if (start + shop.optionDuration[option] + workLeft[op + 1] <= deadline) {
                        soonest = Math.min(soonest, start + shop.optionDuration[option]);
                        firstStart[machine] = Math.min(firstStart[machine], start);
                        lastEnd[machine] = Math.max(lastEnd[machine], deadline - workLeft[op + 1]);
                        quickest = option;
                        usable++;
                    }
                }
                if (usable == 0) {
                    return false;
                }
                ownWork[shop.optionMachine[quickest]] += usable == 1 ? shop.optionDuration[quickest] : 0;
                work += shop.optionDuration[quickest];
                ready = soonest;
            }
        }
        for (int machine = 0; machine < machineFree.length; machine++) {
            long room = Math.max(0, lastEnd[machine] - firstStart[machine]);
            if (ownWork[machine] > room || machineFree[machine] > deadline) {
                return false;
            }
            work -= room;
        }
        return work <= 0;
    }

    /** Many orders lead to one state. Equal machines may change places in it. */
    private boolean isNew() {
        int[] values = new int[2 * next.length + machineFree.length];
        int soonestFree = equalMachines.stream()
                .flatMapToInt(Arrays::stream)
                .map(machine -> machineFree[machine])
                .min()
                .orElse(0);
        int size = 0;
        for (int op : next) {
            values[size++] = op;
            values[size++] = shop.isOperation(op) ? Math.max(soonestFree, end[op - 1]) : 0;
        }
        for (int[] group : equalMachines) {
            for (int machine : group) {
                values[size++] = machineFree[machine];
            }
            Arrays.sort(values, size - group.length, size);
        }
        if (seen.size() == MOST_STATES) {
            seen.clear();
        }
        return seen.add(new State(values));
    }
}
