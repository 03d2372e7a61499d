package org.jssp.solver.internal.algorithm.annealing.window;

import static org.jssp.solver.internal.algorithm.annealing.window.ScaledDurations.softMax;
import static org.jssp.solver.internal.algorithm.annealing.window.Window.DURATION;
import static org.jssp.solver.internal.algorithm.annealing.window.Window.LENGTH;
import static org.jssp.solver.internal.algorithm.annealing.window.Window.MACHINE;
import static org.jssp.solver.internal.algorithm.annealing.window.Window.RANK;
import static org.jssp.solver.internal.algorithm.annealing.window.Window.UNPLACED;
import static org.jssp.solver.internal.algorithm.annealing.window.Window.VIA_MACHINE;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.jssp.solver.internal.algorithm.search.FastRandom;

/**
 * Passes through a window in order of time, and offers each operation to pass the one before it on its machine. The
 * heads of the placed operations are up to date, and so are the tails of the others. So the longest path through the
 * two is known at once, before and after.
 *
 * <p>The Metropolis rule judges that path, and not the makespan. So every part of the shop gains at the same time,
 * whether or not it is critical. A swap is offered only while no operation that follows from the earlier one is placed,
 * so it can make no cycle.
 */
final class WindowSweep {
    private final Window window;

    /** Absent in a classic shop. */
    private final @Nullable WindowReassignments changes;

    private int bits;

    WindowSweep(WindowedSchedule whole) {
        window = new Window(whole);
        changes = whole.shop.isFlexible() ? new WindowReassignments(window) : null;
    }

    /** Anneals a stretch of windows, from the first up to the end, unless it is told to stop. */
    void anneal(int first, int end, Temperature temperature, int sweeps, int seed, BooleanSupplier shouldStop) {
        bits = seed;
        for (int number = first; number < end && !shouldStop.getAsBoolean(); number++) {
            window.load(number, first, temperature.softness);
            run(temperature, sweeps, shouldStop);
            window.store(number);
            if (number + 1 < end) {
                window.whole.passHeadsOn(number, first, temperature.softness);
            }
        }
    }

    private void run(Temperature temperature, int sweeps, BooleanSupplier shouldStop) {
        for (int sweep = 0; sweep < sweeps && !shouldStop.getAsBoolean(); sweep++) {
            if (changes != null) {
                changes.begin(~bits);
            }
            run(temperature);
            window.turn();
        }
    }

    private void run(Temperature temperature) {
        int[] nodes = window.nodes;
        int[] back = window.back;
        int[] order = window.order;
        int step = window.step;
        for (int i = 0; i < window.size; i++) {
            int node = order[i];
            if (changes != null) {
                changes.offer(node, temperature);
            }
            int machine = nodes[node + MACHINE];
            int previous = back[machine];
            int start = softMax(nodes[node - step + LENGTH], nodes[previous + LENGTH], temperature.softness);
            // It counts as placed from here on, so that it cannot pass a step of its own job.
            nodes[node + RANK] = 0;
            if (nodes[previous + step + RANK] != UNPLACED || !passes(node, previous, start, temperature)) {
                int duration = nodes[node + DURATION];
                int rankBefore = Math.max(nodes[node - step + RANK], nodes[previous + RANK]);
                nodes[node + RANK] = window.ranks.rank(start, nodes[node + LENGTH] - duration, duration, rankBefore);
                nodes[node + LENGTH] = start + duration;
                nodes[node + VIA_MACHINE] = nodes[previous + LENGTH];
                back[machine] = node;
            }
        }
    }

    /** Places the node before the previous one, if the Metropolis rule allows. Behind it, it would have the start. */
    private boolean passes(int node, int previous, int start, Temperature temperature) {
        int[] nodes = window.nodes;
        int step = window.step;
        int itsJobTail = nodes[previous + step + LENGTH];
        int now = softMax(
                nodes[previous + LENGTH] + itsJobTail, start + nodes[node + LENGTH], temperature.softnessOfMoves);
        int machineFree = nodes[previous + VIA_MACHINE];
        int head = softMax(nodes[node - step + LENGTH], machineFree, temperature.softness) + nodes[node + DURATION];
        int itsStart = softMax(nodes[previous - step + LENGTH], head, temperature.softness);
        int itsHead = itsStart + nodes[previous + DURATION];
        int behind = softMax(itsJobTail, nodes[node + VIA_MACHINE], temperature.softness);
        int swapped = softMax(head + nodes[node + step + LENGTH], itsHead + behind, temperature.softnessOfMoves);
        bits = FastRandom.next(bits);
        if (swapped - now >= temperature.allowedRise(bits)) {
            return false;
        }
        int rank = Math.max(nodes[previous + RANK], nodes[node - step + RANK] + 1);
        place(node, head, machineFree, rank);
        place(previous, itsHead, head, window.ranks.rank(itsStart, behind, itsHead - itsStart, rank));
        return true;
    }

    private void place(int node, int head, int viaMachine, int rank) {
        window.nodes[node + LENGTH] = head;
        window.nodes[node + VIA_MACHINE] = viaMachine;
        window.nodes[node + RANK] = rank;
    }
}
