package org.jssp.solver.internal.algorithm.annealing.window;

import static org.jssp.solver.internal.algorithm.annealing.window.ScaledDurations.softMax;
import static org.jssp.solver.internal.algorithm.annealing.window.Window.DURATION;
import static org.jssp.solver.internal.algorithm.annealing.window.Window.LENGTH;
import static org.jssp.solver.internal.algorithm.annealing.window.Window.MACHINE;
import static org.jssp.solver.internal.algorithm.annealing.window.Window.VIA_MACHINE;

import java.util.Arrays;
import org.jssp.solver.internal.algorithm.search.FastRandom;
import org.jssp.solver.internal.algorithm.search.FlatInstance;

/** Offers other machines to the operation that a sweep is about to place. The paths along both machines decide. */
final class WindowReassignments {

    private final Window window;
    private final FlatInstance shop;

    /** The tail of each machine's first operation that is not yet placed. */
    private final int[] frontTail;

    private final int optionsTried;
    private int bits;

    WindowReassignments(Window window) {
        this.window = window;
        shop = window.whole.shop;
        optionsTried = window.whole.settings.optionsTried();
        frontTail = new int[window.back.length];
    }

    void begin(int seed) {
        bits = seed;
        int[] nodes = window.nodes;
        Arrays.setAll(frontTail, machine -> nodes[window.edge(machine, -window.step) + LENGTH]);
        for (int i = window.size - 1; i >= 0; i--) {
            frontTail[nodes[window.order[i] + MACHINE]] = nodes[window.order[i] + LENGTH];
        }
    }

    void offer(int node, Temperature temperature) {
        int[] nodes = window.nodes;
        frontTail[nodes[node + MACHINE]] = nodes[node + VIA_MACHINE];
        int op = window.operation(node);
        int own = window.option(node);
        int others = shop.options(op) - 1;
        bits = FastRandom.next(bits);
        double toBeat = temperature.allowedRise(bits);
        int best = own;
        for (int tried = Math.min(optionsTried, others); tried > 0; tried--) {
            // The lower of two draws favours the quicker machines.
            int drawn = shop.firstOption[op] + Math.min(draw(others), draw(others));
            int other = drawn < own ? drawn : drawn + 1;
            double rise = riseOf(node, other, temperature);
            if (rise < toBeat) {
                toBeat = rise;
                best = other;
            }
        }
        if (best != own) {
            window.choose(node, best);
            nodes[node + VIA_MACHINE] = frontTail[nodes[node + MACHINE]];
            nodes[node + LENGTH] =
                    softMax(nodes[node + window.step + LENGTH], nodes[node + VIA_MACHINE], temperature.softness)
                            + nodes[node + DURATION];
        }
    }

    private int draw(int bound) {
        bits = FastRandom.next(bits);
        return (int) ((Integer.toUnsignedLong(bits) * bound) >>> Integer.SIZE);
    }

    private double riseOf(int node, int option, Temperature temperature) {
        int[] nodes = window.nodes;
        int jobHead = nodes[node - window.step + LENGTH];
        int ownHead = nodes[window.back[nodes[node + MACHINE]] + LENGTH];
        int target = shop.optionMachine[option];
        int targetHead = nodes[window.back[target] + LENGTH];
        int duration = window.whole.scaled.ofOption[option];
        int staying = softMax(jobHead, ownHead, temperature.softness) + nodes[node + LENGTH];
        int moving = softMax(jobHead, targetHead, temperature.softness)
                + duration
                + softMax(nodes[node + window.step + LENGTH], frontTail[target], temperature.softness);
        int now = softMax(staying, targetHead + frontTail[target], temperature.softnessOfMoves);
        int moved = softMax(moving, ownHead + nodes[node + VIA_MACHINE], temperature.softnessOfMoves);
        return moved - now + window.whole.durationPenalty() * (duration - nodes[node + DURATION]);
    }
}
