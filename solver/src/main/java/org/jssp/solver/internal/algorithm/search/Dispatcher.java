package org.jssp.solver.internal.algorithm.search;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jssp.solver.RunContext;

/** Builds first solutions: whenever a machine is free, it takes the waiting operation with the highest priority. */
public final class Dispatcher {
    private static final double FIRST_PENALTY = 0.5;

    /** Reading the clock at every event would cost more than the event. */
    private static final int EVENTS_BETWEEN_CHECKS = 10_000;

    private final FlatInstance shop;
    private final SearchBudget budget;
    /** The work left in each operation's job, its own included. */
    private final int[] workLeft;

    private final Assignment assignment;

    public Dispatcher(FlatInstance shop, SearchBudget budget) {
        this.budget = budget;
        this.shop = shop;
        workLeft = shop.workLeft();
        assignment = new Assignment(shop);
    }

    /** Returns the shorter of the run's initial schedule, if it has one, and the best that the rules give. */
    public Solution first(RunContext context, BooleanSupplier wantsMore) {
        Optional<Solution> given = context.initialSchedule().map(start -> Solution.of(shop, start, FIRST_PENALTY));
        given.ifPresent(budget::report);
        Solution best = best(context.random(), wantsMore);
        return given.filter(start -> start.makespan() <= best.makespan()).orElse(best);
    }

    /** Tries one rule, and further ones while the budget lasts and more are wanted. */
    private Solution best(RandomGenerator random, BooleanSupplier wantsMore) {
        BooleanSupplier mayGoOn = () -> budget.allows(UninterruptibleWork.TRY_A_RULE) && wantsMore.getAsBoolean();
        if (shop.isFlexible()) {
            pickMachines(1, random);
        }
        Solution best = bestRule(mayGoOn);
        for (double durationPenalty = 4;
                shop.isFlexible() && durationPenalty <= 64 && mayGoOn.getAsBoolean();
                durationPenalty *= 4) {
            pickMachines(durationPenalty, random);
            Solution solution = bestRule(mayGoOn);
            best = solution.makespan() < best.makespan() ? solution : best;
        }
        return best;
    }

    private void pickMachines(double durationPenalty, RandomGenerator random) {
        assignment.chooseAll(GreedyAssignment.pick(shop, GreedyAssignment.randomTurns(shop, random), durationPenalty));
    }

    private Solution bestRule(BooleanSupplier mayGoOn) {
        List<IntToDoubleFunction> rules = List.of(
                op -> workLeft[op + 1],
                op -> workLeft[op],
                op -> (double) workLeft[op + 1] / assignment.duration[op],
                op -> workLeft[op] - 4.0 * assignment.duration[op],
                op -> workLeft[op] - 10.0 * assignment.duration[op]);
        Solution best = dispatch(rules.get(0));
        budget.report(best);
        for (int i = 1; i < rules.size() && mayGoOn.getAsBoolean(); i++) {
            Solution solution = dispatch(rules.get(i));
            if (solution.makespan() < best.makespan()) {
                best = solution;
                budget.report(best);
            }
        }
        return best;
    }

    /** Dispatches by the work left, each operation's scaled by a random factor. */
    public Solution random(RandomGenerator random) {
        if (shop.isFlexible()) {
            pickMachines(1, random);
        }
        return dispatch(op -> workLeft[op] * random.nextDouble());
    }

    /** Builds a schedule by a rule that gives each operation its priority. */
    public Solution dispatch(IntToDoubleFunction rule) {
        double[] priority = new double[shop.slots()];
        for (int op : shop.operations) {
            priority[op] = rule.applyAsDouble(op);
        }
        Comparator<Integer> urgentFirst =
                (a, b) -> priority[a] == priority[b] ? a - b : Double.compare(priority[b], priority[a]);
        List<PriorityQueue<Integer>> waiting = Stream.generate(() -> new PriorityQueue<>(1, urgentFirst))
                .limit(shop.machineSize.length)
                .toList();
        for (int op : shop.firstOperations) {
            waiting.get(assignment.machine[op]).add(op);
        }
        int[] running = new int[shop.machineSize.length];
        int[] end = new int[shop.slots()];
        MinTree completions = new MinTree(shop.machineSize.length);
        ArrayDeque<Integer> toServe =
                IntStream.range(0, shop.machineSize.length).boxed().collect(Collectors.toCollection(ArrayDeque::new));
        int now = 0;
        for (int events = 1; ; events++) {
            while (!toServe.isEmpty()) {
                int machine = toServe.remove();
                if (running[machine] == FlatInstance.NONE
                        && !waiting.get(machine).isEmpty()) {
                    int op = waiting.get(machine).remove();
                    running[machine] = op;
                    end[op] = now + assignment.duration[op];
                    completions.set(machine, end[op]);
                }
            }
            if (events % EVENTS_BETWEEN_CHECKS == 0 && !budget.allows(UninterruptibleWork.FINISH_DISPATCHING)) {
                return finishInTurns(end);
            }
            if (completions.isEmpty()) {
                return new Solution(shop, end, assignment.snapshot(), now, FIRST_PENALTY);
            }
            now = completions.minKey();
            while (!completions.isEmpty() && completions.minKey() == now) {
                int machine = completions.minSlot();
                int next = running[machine] + 1;
                completions.remove(machine);
                running[machine] = FlatInstance.NONE;
                toServe.add(machine);
                if (shop.isOperation(next)) {
                    waiting.get(assignment.machine[next]).add(next);
                    toServe.add(assignment.machine[next]);
                }
            }
        }
    }

    /** The time is up, so the jobs just take turns with the operations that have not started. */
    private Solution finishInTurns(int[] end) {
        int[] machineFree = new int[shop.machineSize.length];
        ArrayDeque<Integer> turns = new ArrayDeque<>();
        for (int op : shop.operations) {
            machineFree[assignment.machine[op]] = Math.max(machineFree[assignment.machine[op]], end[op]);
            if (end[op] == 0 && (end[op - 1] > 0 || !shop.isOperation(op - 1))) {
                turns.add(op);
            }
        }
        while (!turns.isEmpty()) {
            int op = turns.remove();
            end[op] = Math.max(end[op - 1], machineFree[assignment.machine[op]]) + assignment.duration[op];
            machineFree[assignment.machine[op]] = end[op];
            if (shop.isOperation(op + 1)) {
                turns.add(op + 1);
            }
        }
        return new Solution(
                shop,
                end,
                assignment.snapshot(),
                Arrays.stream(machineFree).max().orElse(0),
                FIRST_PENALTY);
    }
}
