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

    /** The states that are remembered hold so many numbers in all, which takes up to 30 MB. */
    private static final int MOST_NUMBERS = 3_000_000;

    /** A {@link LoadCheck} takes about as long as so many branches. So it waits until as many have brought no gain. */
    private static final int BRANCHES_BEFORE_A_CHECK = 2000;

    private final FlatInstance shop;
    private final SearchBudget budget;
    private final DeadlineCheck deadlineCheck;
    private final int[] workLeft;
    private final int[] next;
    private final int[] end;
    private final int[] order;
    private final int[] options;
    private final int[] machineFree;

    /** The machines that can do anything, in groups of those that take the same time for everything. */
    private final List<int[]> equalMachines;

    private final int sizeOfAState;
    private final Set<State> seen = new HashSet<>();
    private Solution best;
    private boolean isProven;
    private long branchesSinceGain;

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
        deadlineCheck = new DeadlineCheck(shop);
        workLeft = shop.workLeft();
        next = shop.firstOperations.clone();
        end = new int[shop.slots()];
        order = new int[shop.size()];
        options = shop.firstOption.clone();
        machineFree = new int[shop.machineSize.length];
        equalMachines = IntStream.range(0, machineFree.length)
                .filter(machine -> shop.machineSize[machine] > 0)
                .boxed()
                .collect(Collectors.groupingBy(machine -> durationsOn(shop, machine)))
                .values()
                .stream()
                .map(group -> group.stream().mapToInt(Integer::intValue).toArray())
                .toList();
        sizeOfAState = 2 * next.length
                + equalMachines.stream().mapToInt(group -> group.length).sum();
    }

    /** Returns each operation's duration on a machine, or 0 if the machine cannot do it. */
    private static List<Integer> durationsOn(FlatInstance shop, int machine) {
        return Arrays.stream(shop.operations)
                .mapToObj(op -> shop.optionDuration[shop.optionOn(machine, op)])
                .toList();
    }

    /** Returns the best schedule. It is the shortest of all, unless the budget ended first. */
    public Solution run() {
        branch(0);
        isProven |= !budget.isSpent();
        budget.report(best);
        return best;
    }

    public boolean isProven() {
        return isProven;
    }

    private void branch(int placed) {
        if (isProven || budget.isSpent()) {
            return;
        }
        budget.countMoves(1);
        if (++branchesSinceGain == BRANCHES_BEFORE_A_CHECK) {
            isProven = !LoadCheck.fits(shop, best.makespan() - 1);
        }
        if (placed == order.length) {
            keep(Solution.of(shop, new OperationSequence(order, options.clone(), 0)));
            return;
        }
        if (!deadlineCheck.mayMeet(best.makespan() - 1, next, end, machineFree) || !isNew()) {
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
            branchesSinceGain = 0;
        }
    }

    private long endOf(int op, int option) {
        return (long) Math.max(end[op - 1], machineFree[shop.optionMachine[option]]) + shop.optionDuration[option];
    }

    /** Many orders lead to one state. Equal machines may change places in it. */
    private boolean isNew() {
        int[] values = new int[sizeOfAState];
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
        if ((long) seen.size() * sizeOfAState >= MOST_NUMBERS) {
            seen.clear();
        }
        return seen.add(new State(values));
    }
}
