package org.jssp.solver.internal.algorithm.annealing;

import java.util.Arrays;

/**
 * A copy of one window that is small enough for the processor's cache. Each operation is a node of a few fields in one
 * array. A job's nodes stand in a row, between one that holds its release time and one that holds its delivery time.
 * Each machine has two such nodes too.
 *
 * <p>Sweeps go forward and backward in turn, and "head", "tail", "before" and "after" are meant in the direction of the
 * present one. The heads that one sweep leaves are the tails of the next.
 */
final class Window {
    static final int DURATION = 0;
    static final int MACHINE = 1;

    /** The tail of an operation until the sweep has placed it, and then its head. Both include its duration. */
    static final int LENGTH = 2;

    /** The length of its neighbour on the machine: first of the next one, and then of the previous. */
    static final int VIA_MACHINE = 3;

    /** Its place in {@link SweepOrder#placed}, and {@link #UNPLACED} until the sweep has placed it. */
    static final int ENTRY = 4;

    static final int FIELDS = 5;
    static final int UNPLACED = -1;

    final WindowedSchedule whole;
    int[] nodes = {};

    /** Each node's operation and option. The index is that of the node, divided by {@link #FIELDS}. */
    private int[] operation = {};

    private int[] option = {};
    final SweepOrder order = new SweepOrder();

    /** The entries of {@link SweepOrder#placed} so far. */
    int entries;

    /** What leads from a node to the next of its job. */
    int step;

    /** The node that is last so far on each machine. */
    final int[] back;

    /** No head is below the one, and no tail below the other, seen forward. */
    private int earliestRelease;

    private int shortestDelivery;

    Window(WindowedSchedule whole) {
        this.whole = whole;
        back = new int[whole.shop.machineSize.length];
    }

    void load(int window, int firstOfStretch) {
        int from = whole.from(window);
        makeRoom(whole.to(window) - from);
        int[] heads = whole.machineHeads(window);
        int[] tails = whole.machineTails(window);
        earliestRelease = Arrays.stream(heads).min().orElse(0);
        shortestDelivery = Arrays.stream(tails).min().orElse(0);
        for (int machine = 0; machine < back.length; machine++) {
            nodes[edge(machine, FIELDS) + LENGTH] = heads[machine];
            nodes[edge(machine, -FIELDS) + LENGTH] = tails[machine];
        }
        int free = (2 * back.length + 2) * FIELDS;
        for (int place = from; place < from + order.size; place++) {
            int op = whole.order[place];
            if (whole.position[op - 1] < from) {
                setBoundary(free, whole.head(op - 1, firstOfStretch));
                free = loadJob(op, from, free);
            }
        }
        measureTails(tails.clone());
        face(FIELDS);
    }

    private void makeRoom(int size) {
        int jobs = Math.min(size, whole.shop.firstOperations.length);
        int count = 2 * back.length + 2 + size + 2 * jobs;
        if (operation.length < count) {
            nodes = new int[count * FIELDS];
            operation = new int[count];
            option = new int[count];
        }
        order.resize(size);
    }

    /**
     * Returns the node at which a machine begins, in a direction. Its neighbours count as placed, so it never moves.
     */
    int edge(int machine, int direction) {
        return (2 * machine + (direction > 0 ? 1 : 2)) * FIELDS;
    }

    private int loadJob(int first, int from, int free) {
        int node = free;

        int op = first;
        for (; whole.position[op] >= from && whole.position[op] < from + order.size; op++) {
            node += FIELDS;
            order.nodes[whole.position[op] - from] = node;
            operation[node / FIELDS] = op;
            choose(node, whole.option[op]);
            nodes[node + ENTRY] = UNPLACED;
        }
        setBoundary(node + FIELDS, whole.tail[op]);
        return node + 2 * FIELDS;
    }

    private void setBoundary(int node, int length) {
        nodes[node + LENGTH] = length;
        nodes[node + ENTRY] = UNPLACED;
    }

    int operation(int node) {
        return operation[node / FIELDS];
    }

    int option(int node) {
        return option[node / FIELDS];
    }

    void choose(int node, int itsOption) {
        option[node / FIELDS] = itsOption;
        nodes[node + DURATION] = whole.scaled.of(itsOption);
        nodes[node + MACHINE] = whole.shop.optionMachine[itsOption];
    }

    private void measureTails(int[] ofMachine) {
        for (int i = order.size - 1; i >= 0; i--) {
            int node = order.nodes[i];
            int machine = nodes[node + MACHINE];
            nodes[node + VIA_MACHINE] = ofMachine[machine];
            nodes[node + LENGTH] = nodes[node + DURATION]
                    + SoftMaximum.softMax(nodes[node + FIELDS + LENGTH], ofMachine[machine], whole.temperature.ofPaths);
            ofMachine[machine] = nodes[node + LENGTH];
        }
    }

    private void face(int direction) {
        step = direction;
        entries = 0;
        Arrays.setAll(back, machine -> edge(machine, direction));
    }

    /** Ends a sweep, and faces the other way. */
    void turn() {
        int longestHead = 0;
        for (int node : back) {
            longestHead = Math.max(longestHead, nodes[node + LENGTH]);
        }
        order.reverse(entries, nodes, step > 0 ? earliestRelease : shortestDelivery, longestHead);
        face(-step);
    }

    void store(int window) {
        int from = whole.from(window);
        for (int i = 0; i < order.size; i++) {
            int node = order.nodes[step > 0 ? i : order.size - 1 - i];
            whole.order[from + i] = operation(node);
            if (whole.shop.isFlexible()) {
                whole.option[operation(node)] = option(node);
            }
        }
    }
}
