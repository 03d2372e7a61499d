package org.jssp.solver.internal.algorithm.exact;

import static org.jssp.solver.internal.algorithm.search.FlatInstance.NONE;

import org.jssp.solver.internal.algorithm.search.FlatInstance;
import org.jssp.solver.internal.algorithm.search.MinTree;

/**
 * The beginning of a non-delay schedule of a classic shop, which is to end by a deadline. It grows in order of time,
 * and its last operation can be taken back.
 */
final class PartialSchedule {
    /** The operations so far, in order of their starts. */
    final int[] order;

    int size;

    private final int[] end;

    private final FlatInstance shop;
    private final int deadline;

    /** The work of each operation's job from there on. */
    private final int[] workLeft;

    private final int[] loadLeft;
    private final int[] machineFree;

    /** When each operation's machine was free before it. */
    private final int[] freeBefore;

    /** A machine's <em>queue</em> holds the next operation of each job that needs it next. It is a linked list. */
    private final int[] firstInQueue;

    private final int[] nextInQueue;

    /** When each machine starts next, or else when it has been idle for too long. */
    private final MinTree events;

    PartialSchedule(FlatInstance shop, int deadline) {
        this.shop = shop;
        this.deadline = deadline;
        order = new int[shop.size()];
        end = new int[shop.slots()];
        workLeft = shop.workLeft();
        freeBefore = new int[shop.slots()];
        nextInQueue = new int[shop.slots()];
        loadLeft = shop.loads();
        machineFree = new int[loadLeft.length];
        firstInQueue = new int[loadLeft.length];
        events = new MinTree(loadLeft.length);
        for (int op : shop.firstOperations) {
            link(op);
        }
        for (int machine = 0; machine < loadLeft.length; machine++) {
            plan(machine);
        }
    }

    boolean isComplete() {
        return size == order.length;
    }

    /** Returns the time of the next start. */
    private int now() {
        return events.minKey();
    }

    /** Returns how long one of the {@link #candidates} has waited. */
    int waitOf(int op) {
        return now() - end[op - 1];
    }

    /** Returns how much longer the job of one of the {@link #candidates} may wait in all. */
    int slackOf(int op) {
        return deadline - now() - workLeft[op];
    }

    /**
     * Lists the operations that could start next, and returns their number. There is none if a machine's load or a
     * job's work no longer fits the deadline.
     */
    int candidates(int[] found) {
        int machine = events.minSlot();
        int now = now();
        int count = 0;
        for (int op = firstInQueue[machine]; op != NONE; op = nextInQueue[op]) {
            if (workLeft[op] > deadline - now) {
                return 0;
            }
            found[count] = op;
            count += end[op - 1] <= now ? 1 : 0;
        }
        return loadLeft[machine] > deadline - now ? 0 : count;
    }

    /** Starts one of the {@link #candidates}. */
    void add(int op) {
        int machine = shop.optionMachine[op];
        order[size++] = op;
        end[op] = now() + shop.optionDuration[op];
        freeBefore[op] = machineFree[machine];
        machineFree[machine] = end[op];
        loadLeft[machine] -= shop.optionDuration[op];
        replaceInQueues(op, op + 1);
    }

    void removeLast() {
        int op = order[--size];
        machineFree[shop.optionMachine[op]] = freeBefore[op];
        loadLeft[shop.optionMachine[op]] += shop.optionDuration[op];
        replaceInQueues(op + 1, op);
    }

    /** Either may be the unused slot behind a job. */
    private void replaceInQueues(int leaving, int coming) {
        if (shop.isOperation(leaving)) {
            unlink(leaving);
            plan(shop.optionMachine[leaving]);
        }
        if (shop.isOperation(coming)) {
            link(coming);
            plan(shop.optionMachine[coming]);
        }
    }

    private void link(int op) {
        nextInQueue[op] = firstInQueue[shop.optionMachine[op]];
        firstInQueue[shop.optionMachine[op]] = op;
    }

    private void unlink(int op) {
        int machine = shop.optionMachine[op];
        if (firstInQueue[machine] == op) {
            firstInQueue[machine] = nextInQueue[op];
            return;
        }
        int before = firstInQueue[machine];
        while (nextInQueue[before] != op) {
            before = nextInQueue[before];
        }
        nextInQueue[before] = nextInQueue[op];
    }

    private void plan(int machine) {
        if (loadLeft[machine] == 0) {
            events.remove(machine);
            return;
        }
        int time = deadline - loadLeft[machine] + 1;
        for (int op = firstInQueue[machine]; op != NONE; op = nextInQueue[op]) {
            time = Math.min(time, Math.max(machineFree[machine], end[op - 1]));
        }
        events.set(machine, time);
    }
}
