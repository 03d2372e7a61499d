package org.jssp.solver.internal.algorithm.annealing;

import static org.jssp.solver.internal.algorithm.annealing.SoftMaximum.softMax;
import static org.jssp.solver.internal.algorithm.annealing.Window.DURATION;
import static org.jssp.solver.internal.algorithm.annealing.Window.ENTRY;
import static org.jssp.solver.internal.algorithm.annealing.Window.LENGTH;
import static org.jssp.solver.internal.algorithm.annealing.Window.MACHINE;
import static org.jssp.solver.internal.algorithm.annealing.Window.VIA_MACHINE;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.jssp.solver.internal.algorithm.search.FastRandom;

/**
 * Passes through a window in order of time, and offers each operation to pass the one before it on its machine. The
 * heads of the placed operations are up to date, and so are the tails of the others. So the paths through the two are
 * known at once, before and after. They go on along either job, or along the machine.
 *
 * <p>The Metropolis rule judges these paths, and not the makespan. So every part of the shop gains at the same time,
 * whether or not it is critical. A swap is offered only while no operation that follows from the earlier one is placed,
 * so it can make no cycle.
 */
final class Sweep {
    private final Window window;
    private final Temperature temperature;

    /** Absent in a classic shop. */
    private final @Nullable MachineChanges changes;

    /**
     * All ones where about half of the swaps are on offer: rating the others too costs less than a branch that the
     * processor cannot guess. With few jobs, few are on offer, and it is 0.
     */
    private final int ratesEverySwap;

    private int bits;

    Sweep(WindowedSchedule whole) {
        window = new Window(whole);
        temperature = whole.temperature;
        ratesEverySwap = 3L * whole.shop.instance.jobs() > whole.shop.instance.machines() ? -1 : 0;
        changes = whole.shop.isFlexible() ? new MachineChanges(window) : null;
    }

    /** Anneals a stretch of windows, from the first up to the end, unless it is told to stop. */
    void anneal(int first, int end, int sweeps, int seed, BooleanSupplier shouldStop) {
        bits = seed;
        for (int number = first; number < end && !shouldStop.getAsBoolean(); number++) {
            window.load(number, first);
            for (int sweep = 0; sweep < sweeps && !shouldStop.getAsBoolean(); sweep++) {
                if (changes == null) {
                    offerSwaps(0, window.order.size);
                } else {
                    offerAllMoves(changes);
                }
                window.turn();
            }
            window.store(number);
            if (number + 1 < end) {
                window.whole.passHeadsOn(number, first);
            }
        }
    }

    private void offerAllMoves(MachineChanges machineChanges) {
        machineChanges.begin(~bits);
        for (int i = 0; i < window.order.size; i++) {
            if (!machineChanges.offer(window.order.nodes[i])) {
                offerSwaps(i, i + 1);
            }
        }
    }

    /** Places some nodes of the order. It is the hottest loop of a run, and so is all in one piece. */
    private void offerSwaps(int from, int to) {
        int[] nodes = window.nodes;
        int[] back = window.back;
        int[] order = window.order.nodes;
        int[] placed = window.order.placed;
        short[] ofPaths = temperature.ofPaths;
        short[] ofMoves = temperature.ofMoves;
        int step = window.step;
        int entries = window.entries;
        int state = bits;
        for (int i = from; i < to; i++) {
            int node = order[i];
            int machine = nodes[node + MACHINE];
            int previous = back[machine];
            nodes[node + ENTRY] = entries;
            placed[entries++] = node;

            int jobHead = nodes[node - step + LENGTH];
            int itsHead = nodes[previous + LENGTH];
            int head = softMax(jobHead, itsHead, ofPaths) + nodes[node + DURATION];
            int isOnOffer = nodes[previous + step + ENTRY] >> 31;
            if ((isOnOffer | ratesEverySwap) != 0) {
                int jobTail = nodes[node + step + LENGTH];
                int machineTail = nodes[node + VIA_MACHINE];
                int itsJobTail = nodes[previous + step + LENGTH];
                int now = softMax(itsHead + itsJobTail, head + softMax(jobTail, machineTail, ofMoves), ofMoves);
                int newHead = softMax(jobHead, nodes[previous + VIA_MACHINE], ofPaths) + nodes[node + DURATION];
                int itsNewHead =
                        softMax(nodes[previous - step + LENGTH], newHead, ofPaths) + nodes[previous + DURATION];
                int swapped =
                        softMax(newHead + jobTail, itsNewHead + softMax(itsJobTail, machineTail, ofMoves), ofMoves);
                state = FastRandom.next(state);
                if (swapped - now < temperature.allowedRise[Temperature.draw(state) & isOnOffer]) {
                    nodes[node + LENGTH] = newHead;
                    nodes[node + VIA_MACHINE] = nodes[previous + VIA_MACHINE];
                    nodes[previous + LENGTH] = itsNewHead;
                    nodes[previous + VIA_MACHINE] = newHead;
                    placed[nodes[previous + ENTRY]] = SweepOrder.GAP;
                    nodes[previous + ENTRY] = entries;
                    placed[entries++] = previous;
                    continue;
                }
            }
            nodes[node + LENGTH] = head;
            nodes[node + VIA_MACHINE] = itsHead;
            back[machine] = node;
        }
        window.entries = entries;
        bits = state;
    }
}
