package org.jssp.solver.internal.algorithm.annealing.window;

import static org.jssp.solver.internal.algorithm.annealing.window.ScaledDurations.softMax;
import static org.jssp.solver.internal.algorithm.annealing.window.Window.DURATION;
import static org.jssp.solver.internal.algorithm.annealing.window.Window.LENGTH;
import static org.jssp.solver.internal.algorithm.annealing.window.Window.MACHINE;
import static org.jssp.solver.internal.algorithm.annealing.window.Window.VIA_MACHINE;

import java.util.Arrays;
import org.jssp.solver.internal.algorithm.search.FastRandom;
import org.jssp.solver.internal.algorithm.search.FlatInstance;

/** Offers the operation that a sweep is about to place to go next on another machine. It is judged by the paths along both machines. */
final class WindowReassignments {
    private static final int OPTIONS_TRIED = 2;

    private final Window window;
    private final FlatInstance shop;

    /** The tail of each machine's first operation that is not yet placed. */
    private final int[] frontTail;

    private int lot;

    WindowReassignments(Window window) {
        this.window = window;
        shop = window.whole.shop;
        frontTail = new int[window.back.length];
    }

    void begin(int seed) {
        lot = seed;
        int[] nodes = window.nodes;
        Arrays.setAll(frontTail, machine -> nodes[window.edge(machine, -window.step) + LENGTH]);
        for (int i = window.size - 1; i >= 0; i--) {
            frontTail[nodes[window.order[i] + MACHINE]] = nodes[window.order[i] + LENGTH];
        }
    }

    void offer(int node, Temperature climate) {
        int[] nodes = window.nodes;
        frontTail[nodes[node + MACHINE]] = nodes[node + VIA_MACHINE];
        int op = window.operation(node);
        int own = window.option(node);
        int others = shop.options(op) - 1;
        lot = FastRandom.next(lot);
        double toBeat = climate.allowedRise(lot);
        int best = own;
        for (int tried = Math.min(OPTIONS_TRIED, others); tried > 0; tried--) {
            // The lower of two draws favours the quicker machines.
            int drawn = shop.firstOption[op] + Math.min(draw(others), draw(others));
            int other = drawn < own ? drawn : drawn + 1;
            double rise = riseOf(node, other, climate);
            if (rise < toBeat) {
                toBeat = rise;
                best = other;
            }
        }
        if (best != own) {
            window.choose(node, best);
            nodes[node + VIA_MACHINE] = frontTail[nodes[node + MACHINE]];
            nodes[node + LENGTH] =
                    softMax(nodes[node + window.step + LENGTH], nodes[node + VIA_MACHINE], climate.softness)
                            + nodes[node + DURATION];
        }
    }

    private int draw(int bound) {
        lot = FastRandom.next(lot);
        return (int) ((Integer.toUnsignedLong(lot) * bound) >>> Integer.SIZE);
    }

    private double riseOf(int node, int option, Temperature climate) {
        int[] nodes = window.nodes;
        int jobHead = nodes[node - window.step + LENGTH];
        int ownHead = nodes[window.back[nodes[node + MACHINE]] + LENGTH];
        int target = shop.optionMachine[option];
        int targetHead = nodes[window.back[target] + LENGTH];
        int duration = window.whole.ticks.ofOption[option];
        int staying = softMax(jobHead, ownHead, climate.softness) + nodes[node + LENGTH];
        int moving = softMax(jobHead, targetHead, climate.softness)
                + duration
                + softMax(nodes[node + window.step + LENGTH], frontTail[target], climate.softness);
        int now = softMax(staying, targetHead + frontTail[target], climate.softnessOfMoves);
        int moved = softMax(moving, ownHead + nodes[node + VIA_MACHINE], climate.softnessOfMoves);
        return moved - now + window.whole.thrift() * (duration - nodes[node + DURATION]);
    }
}
