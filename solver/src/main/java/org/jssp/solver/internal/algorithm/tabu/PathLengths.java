package org.jssp.solver.internal.algorithm.tabu;

/**
 * The two loops in which a walk spends most of its time. They have a copy of the graph's arcs in one array, in
 * topological order. And the arrays of lengths have a size that is a power of two, so that a mask can stand in for the
 * JVM's check of an index. Together that makes them a third quicker.
 */
final class PathLengths {
    private static final int OPERATION = 0;
    private static final int BEFORE = 1;
    private static final int AFTER = 2;
    private static final int DURATION = 3;
    private static final int FIELDS = 4;

    final int[] end;
    final int[] tail;
    private final int[] rows;

    PathLengths(int slots, int operations) {
        end = new int[2 * Integer.highestOneBit(slots)];
        tail = new int[end.length];
        rows = new int[FIELDS * operations];
    }

    /** Tells it the operation at a position, with its neighbours on the machine. */
    void set(int position, int op, int before, int after, int duration) {
        rows[FIELDS * position + OPERATION] = op;
        rows[FIELDS * position + BEFORE] = before;
        rows[FIELDS * position + AFTER] = after;
        rows[FIELDS * position + DURATION] = duration;
    }

    void updateEndsFrom(int position) {
        int mask = end.length - 1;
        for (int row = FIELDS * position, last = rows.length - FIELDS; row <= last; row += FIELDS) {
            int op = rows[row + OPERATION];
            end[op & mask] = Math.max(end[(op - 1) & mask], end[rows[row + BEFORE] & mask]) + rows[row + DURATION];
        }
    }

    void updateTailsUpTo(int position) {
        int mask = tail.length - 1;
        for (int row = FIELDS * position; row >= 0; row -= FIELDS) {
            int op = rows[row + OPERATION];
            tail[op & mask] = Math.max(tail[(op + 1) & mask], tail[rows[row + AFTER] & mask]) + rows[row + DURATION];
        }
    }
}
