package org.jssp.solver.internal.algorithm.annealing.window;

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

    /** See {@link TopologicalRanks}. It is {@link #UNPLACED} until the sweep has placed the operation. */
    static final int RANK = 4;

    static final int FIELDS = 5;
    static final int UNPLACED = -1;

    /** How far operations may leave the window's span of time before their ranks get coarse, in mean durations. */
    private static final int MARGIN = 16;

    final WindowedSchedule whole;
    int[] nodes = {};

    /** Each node's operation and option. The index is that of the node, divided by {@link #FIELDS}. */
    private int[] operation = {};

    private int[] option = {};
    int[] order = {};
    int size;

    /** What leads from a node to the next of its job. */
    int step;

    /** The node that is last so far on each machine. */
    final int[] back;

    final TopologicalRanks ranks = new TopologicalRanks();

    Window(WindowedSchedule whole) {
        this.whole = whole;
        back = new int[whole.shop.machineSize.length];
    }

    void load(int window, int firstOfStretch, int softness) {
        int from = whole.from(window);
        size = whole.to(window) - from;
        makeRoom();
        int[] heads = whole.machineHeads(window);
        int[] tails = whole.machineTails(window);
        for (int machine = 0; machine < back.length; machine++) {
            nodes[edge(machine, FIELDS) + LENGTH] = heads[machine];
            nodes[edge(machine, -FIELDS) + LENGTH] = tails[machine];
        }
        int free = (2 * back.length + 2) * FIELDS;
        for (int place = from; place < from + size; place++) {
            int op = whole.order[place];
            if (whole.position[op - 1] < from) {
                setBoundary(free, whole.head(op - 1, firstOfStretch));
                free = loadJob(op, from, free);
            }
        }
        spanRanks(heads, softness);
        measureTails(tails, softness);
        face(FIELDS);
    }

    private void makeRoom() {
        if (order.length < size) {
            int jobs = Math.min(size, whole.shop.firstOperations.length);
            int count = 2 * back.length + 2 + size + 2 * jobs;
            nodes = new int[count * FIELDS];
            operation = new int[count];
            option = new int[count];
            order = new int[size];
        }
    }

    /** Returns the node at which a machine begins, in a direction. It counts as placed, and never moves. */
    int edge(int machine, int direction) {
        return (2 * machine + (direction > 0 ? 1 : 2)) * FIELDS;
    }

    private int loadJob(int first, int from, int free) {
        int node = free;

        int op = first;
        for (; whole.position[op] >= from && whole.position[op] < from + size; op++) {
            node += FIELDS;
            order[whole.position[op] - from] = node;
            operation[node / FIELDS] = op;
            choose(node, whole.option[op]);
            nodes[node + RANK] = UNPLACED;
        }
        setBoundary(node + FIELDS, whole.tail[op]);
        return node + 2 * FIELDS;
    }

    private void setBoundary(int node, int length) {
        nodes[node + LENGTH] = length;
        nodes[node + RANK] = UNPLACED;
    }

    int operation(int node) {
        return operation[node / FIELDS];
    }

    int option(int node) {
        return option[node / FIELDS];
    }

    void choose(int node, int itsOption) {
        option[node / FIELDS] = itsOption;
        nodes[node + DURATION] = whole.scaled.ofOption[itsOption];
        nodes[node + MACHINE] = whole.shop.optionMachine[itsOption];
    }

    private void measureTails(int[] tails, int softness) {
        int[] ofMachine = tails.clone();
        for (int i = size - 1; i >= 0; i--) {
            extend(order[i], FIELDS, ofMachine, softness);
        }
    }

    /** Gives a node the length that follows from its neighbours on one side. */
    private int extend(int node, int side, int[] ofMachine, int softness) {
        int machine = nodes[node + MACHINE];
        nodes[node + VIA_MACHINE] = ofMachine[machine];
        ofMachine[machine] = ScaledDurations.softMax(nodes[node + side + LENGTH], ofMachine[machine], softness)
                + nodes[node + DURATION];
        nodes[node + LENGTH] = ofMachine[machine];
        return ofMachine[machine];
    }

    /** Measures the heads in passing, as the window's first and last times follow from them and from the tails. */
    private void spanRanks(int[] heads, int softness) {
        int[] ofMachine = heads.clone();
        int earliest = Integer.MAX_VALUE;
        int latest = Integer.MIN_VALUE;
        for (int i = 0; i < size; i++) {
            int node = order[i];
            int head = extend(node, -FIELDS, ofMachine, softness);
            int time = head - whole.tail[operation(node)];
            earliest = Math.min(earliest, time);
            latest = Math.max(latest, time);
        }
        int margin = whole.scaled.ofMeanDurations(MARGIN);
        ranks.span(earliest - margin, latest + margin, size);
    }

    private void face(int direction) {
        step = direction;
        ranks.face(step);
        for (int machine = 0; machine < back.length; machine++) {
            back[machine] = edge(machine, step);
        }
    }

    /** Ends a sweep, and faces the other way. */
    void turn() {
        order = ranks.sort(order, size, nodes);
        face(-step);
    }

    void store(int window) {
        int from = whole.from(window);
        for (int i = 0; i < size; i++) {
            int node = order[step > 0 ? i : size - 1 - i];
            whole.order[from + i] = operation(node);
            if (whole.shop.isFlexible()) {
                whole.option[operation(node)] = option(node);
            }
        }
    }
}
