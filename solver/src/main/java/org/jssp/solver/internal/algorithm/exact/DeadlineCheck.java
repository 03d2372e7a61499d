package org.jssp.solver.internal.algorithm.exact;

import java.util.Arrays;
import org.jssp.solver.internal.algorithm.search.FlatInstance;

/**
 * Tells whether the beginning of a tiny shop's schedule may still end by a deadline. Each job must fit if it waits only
 * for what is placed, and the work that is left must fit the machines.
 */
final class DeadlineCheck {
    private final FlatInstance shop;
    private final int[] workLeft;

    /** Each operation's bit in a set. */
    private final int[] bit;

    /** Each operation's duration on the quickest machine that it could still use. */
    private final int[] leastDuration;

    /** For each machine, the operations that could still use it, and the times between which they would. */
    private final int[] candidates;

    private final long[] firstStart;
    private final long[] lastEnd;

    /** The work of the operations that could use no other machine. */
    private final long[] ownWork;

    DeadlineCheck(FlatInstance shop) {
        this.shop = shop;
        workLeft = shop.workLeft();
        bit = new int[shop.slots()];
        for (int i = 0; i < shop.size(); i++) {
            bit[shop.operations[i]] = 1 << i;
        }
        leastDuration = new int[shop.slots()];
        candidates = new int[shop.machineSize.length];
        firstStart = new long[candidates.length];
        lastEnd = new long[candidates.length];
        ownWork = new long[candidates.length];
    }

    /**
     * Returns false only if no schedule with this beginning can meet the deadline.
     *
     * @param next each job's first operation that is not placed
     * @param end of each placed operation
     */
    boolean mayMeet(int deadline, int[] next, int[] end, int[] machineFree) {
        Arrays.fill(candidates, 0);
        Arrays.fill(firstStart, deadline);
        Arrays.fill(lastEnd, 0);
        Arrays.fill(ownWork, 0);
        long spare = 0;
        for (int first : next) {
            long ready = end[first - 1];
            for (int op = first; shop.isOperation(op); op++) {
                ready = noteOptions(op, ready, deadline - workLeft[op + 1], machineFree);
                if (ready > deadline) {
                    return false;
                }
                spare -= leastDuration[op];
            }
        }
        for (int machine = 0; machine < machineFree.length; machine++) {
            if (ownWork[machine] > room(machine) || machineFree[machine] > deadline) {
                return false;
            }
            spare += room(machine);
        }
        for (int machine = 0; machine < machineFree.length && spare >= 0 && shop.isFlexible(); machine++) {
            spare -= leastWaste(machine, candidates[machine], room(machine), 0, spare / (4L * machineFree.length));
        }
        return spare >= 0;
    }

    /** Notes the machines on which an operation could end in time. Returns its soonest end, or the largest long. */
    private long noteOptions(int op, long ready, int latestEnd, int[] machineFree) {
        long soonest = Long.MAX_VALUE;
        int usable = 0;
        int quickest = 0;
        for (int option = shop.firstOption[op + 1] - 1; option >= shop.firstOption[op]; option--) {
            int machine = shop.optionMachine[option];
            long start = Math.max(ready, machineFree[machine]);
            if (start + shop.optionDuration[option] <= latestEnd) {
                soonest = Math.min(soonest, start + shop.optionDuration[option]);
                firstStart[machine] = Math.min(firstStart[machine], start);
                lastEnd[machine] = Math.max(lastEnd[machine], latestEnd);
                candidates[machine] |= bit[op];
                quickest = option;
                usable++;
            }
        }
        leastDuration[op] = shop.optionDuration[quickest];
        ownWork[shop.optionMachine[quickest]] += usable == 1 ? leastDuration[op] : 0;
        return soonest;
    }

    private long room(int machine) {
        return Math.max(0, lastEnd[machine] - firstStart[machine]);
    }

    /**
     * Returns the least time that a machine wastes, whichever of some operations it takes. It wastes the room that they
     * leave empty, and the time that they take longer than on their quickest machine.
     *
     * @param wasted by the operations that it has taken so far
     * @param negligible a waste of up to this counts as none, which ends the search early
     */
    private long leastWaste(int machine, int operations, long room, long wasted, long negligible) {
        long least = room + wasted;
        for (int rest = operations; rest != 0 && least > Math.max(negligible, wasted); ) {
            int op = shop.operations[Integer.numberOfTrailingZeros(rest)];
            rest -= bit[op];
            int duration = shop.optionDuration[shop.optionOn(machine, op)];
            if (duration <= room) {
                int slower = duration - leastDuration[op];
                least = Math.min(least, leastWaste(machine, rest, room - duration, wasted + slower, negligible));
            }
        }
        return least <= negligible ? 0 : least;
    }
}
