package org.jssp.solver.internal.algorithm.annealing;

import static org.jssp.solver.internal.algorithm.annealing.SoftMaximum.softMax;
import static org.jssp.solver.internal.algorithm.annealing.Window.DURATION;
import static org.jssp.solver.internal.algorithm.annealing.Window.ENTRY;
import static org.jssp.solver.internal.algorithm.annealing.Window.LENGTH;
import static org.jssp.solver.internal.algorithm.annealing.Window.MACHINE;
import static org.jssp.solver.internal.algorithm.annealing.Window.VIA_MACHINE;

import java.util.Arrays;
import org.jssp.solver.internal.algorithm.search.FastRandom;
import org.jssp.solver.internal.algorithm.search.FlatInstance;

/**
 * Offers other machines to the operation that a sweep is about to place. In a <em>transfer</em> it goes behind the last
 * one that is placed there. In an <em>exchange</em> it takes that one's place, and that one comes to its machine. The
 * paths that go on along the jobs and along both machines decide.
 */
final class MachineChanges {
    private final Window window;
    private final FlatInstance shop;
    private final ScaledDurations scaled;
    private final Temperature temperature;
    private final int optionsTried;
    private final double durationPenalty;

    /** The tail of each machine's first operation that is not yet placed. */
    private final int[] frontTail;

    private int bits;
    private int riseToBeat;
    private int chosenOption;

    /** The option that the other operation of the chosen exchange takes. A transfer has none. */
    private int partnersOption;

    MachineChanges(Window window) {
        this.window = window;
        shop = window.whole.shop;
        scaled = window.whole.scaled;
        temperature = window.whole.temperature;
        optionsTried = window.whole.settings.optionsTried();
        durationPenalty = window.whole.settings.durationPenalty();
        frontTail = new int[window.back.length];
    }

    void begin(int seed) {
        bits = seed;
        int[] nodes = window.nodes;
        Arrays.setAll(frontTail, machine -> nodes[window.edge(machine, -window.step) + LENGTH]);
        for (int i = window.order.size - 1; i >= 0; i--) {
            int node = window.order.nodes[i];
            frontTail[nodes[node + MACHINE]] = nodes[node + LENGTH];
        }
    }

    /** Returns true if the node has changed its machine, and is placed. */
    boolean offer(int node) {
        int[] nodes = window.nodes;
        frontTail[nodes[node + MACHINE]] = nodes[node + VIA_MACHINE];
        int op = window.operation(node);
        int others = shop.options(op) - 1;
        if (others == 0) {
            return false;
        }
        // It counts as placed from here on, so that it cannot be exchanged with a step of its own job.
        nodes[node + ENTRY] = 0;
        bits = FastRandom.next(bits);
        riseToBeat = temperature.allowedRise[Temperature.draw(bits)];
        chosenOption = FlatInstance.NONE;
        int head = softMax(nodes[node - window.step + LENGTH], machineHead(node), temperature.ofPaths)
                + nodes[node + DURATION];
        int staying = head + join(nodes[node + window.step + LENGTH], nodes[node + VIA_MACHINE]);
        for (int tried = Math.min(optionsTried, others); tried > 0; tried--) {
            // The lower of two draws favours the quicker machines.
            int drawn = shop.firstOption[op] + Math.min(draw(others), draw(others));
            // This adds 1 from its own option on, to skip that without a branch.
            consider(node, drawn + ((window.option(node) - 1 - drawn) >>> 31), staying);
        }
        if (chosenOption == FlatInstance.NONE) {
            return false;
        }
        change(node);
        return true;
    }

    private int draw(int bound) {
        bits = FastRandom.next(bits);
        return (int) ((Integer.toUnsignedLong(bits) * bound) >>> Integer.SIZE);
    }

    private int machineHead(int node) {
        return window.nodes[window.back[window.nodes[node + MACHINE]] + LENGTH];
    }

    private int join(int path, int other) {
        return softMax(path, other, temperature.ofMoves);
    }

    private void consider(int node, int option, int staying) {
        int[] nodes = window.nodes;
        int step = window.step;
        int target = shop.optionMachine[option];
        int partner = window.back[target];
        int jobHead = nodes[node - step + LENGTH];
        int ownHead = machineHead(node);
        int fromStart = scaled.of(option) + join(nodes[node + step + LENGTH], frontTail[target]);
        int added = scaled.of(option) - nodes[node + DURATION];
        int now = join(staying, nodes[partner + LENGTH] + frontTail[target]);
        int behindPartner = softMax(jobHead, nodes[partner + LENGTH], temperature.ofPaths) + fromStart;
        rate(join(behindPartner, ownHead + nodes[node + VIA_MACHINE]) - now, added, option, FlatInstance.NONE);

        int itsOption = shop.optionOn(nodes[node + MACHINE], window.operation(partner));
        // In one test: the partner can use this machine, and its job's next step is unplaced, so no cycle can arise.
        if ((nodes[partner + step + ENTRY] & -itsOption) < 0) {
            int itsJobTail = nodes[partner + step + LENGTH];
            int insteadOfPartner = softMax(jobHead, nodes[partner + VIA_MACHINE], temperature.ofPaths) + fromStart;
            int throughPartner = softMax(nodes[partner - step + LENGTH], ownHead, temperature.ofPaths)
                    + scaled.of(itsOption)
                    + join(itsJobTail, nodes[node + VIA_MACHINE]);
            int rise = join(insteadOfPartner, throughPartner) - join(now, nodes[partner + LENGTH] + itsJobTail);
            rate(rise, added + scaled.of(itsOption) - nodes[partner + DURATION], option, itsOption);
        }
    }

    private void rate(int riseOfPaths, int addedDuration, int option, int itsOption) {
        int rise = riseOfPaths + (int) (durationPenalty * addedDuration);
        if (rise < riseToBeat) {
            riseToBeat = rise;
            chosenOption = option;
            partnersOption = itsOption;
        }
    }

    private void change(int node) {
        int[] nodes = window.nodes;
        int ownHead = machineHead(node);
        int partner = window.back[shop.optionMachine[chosenOption]];
        if (partnersOption == FlatInstance.NONE) {
            place(node, chosenOption, nodes[partner + LENGTH]);
        } else {
            place(node, chosenOption, nodes[partner + VIA_MACHINE]);
            window.order.placed[nodes[partner + ENTRY]] = SweepOrder.GAP;
            place(partner, partnersOption, ownHead);
        }
    }

    private void place(int node, int option, int machineHead) {
        int[] nodes = window.nodes;
        window.choose(node, option);
        nodes[node + VIA_MACHINE] = machineHead;
        nodes[node + LENGTH] =
                softMax(nodes[node - window.step + LENGTH], machineHead, temperature.ofPaths) + nodes[node + DURATION];
        nodes[node + ENTRY] = window.entries;
        window.order.placed[window.entries++] = node;
        window.back[nodes[node + MACHINE]] = node;
    }
}
