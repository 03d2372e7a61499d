package org.jssp.solver.internal.algorithm.tabu;

import static org.jssp.solver.internal.algorithm.search.FlatInstance.NONE;

import java.util.Arrays;
import org.jssp.solver.internal.algorithm.search.Assignment;
import org.jssp.solver.internal.algorithm.search.FlatInstance;
import org.jssp.solver.internal.algorithm.search.OperationSequence;
import org.jssp.solver.internal.algorithm.search.Solution;

/**
 * The disjunctive graph of one solution, kept up to date move by move.
 *
 * <p>Invariant: {@code order} is a topological order and {@code position} its inverse; {@code end[op]} is the longest
 * path up to and including {@code op} (its head plus its duration), and {@code tail[op]} the longest from and including
 * it. Both are 0 in unused slots.
 */
final class DisjunctiveGraph {
    /** Moves bunch the order into chains, each link of which waits for the last. Sorting it by time undoes that. */
    private static final int MOVES_BETWEEN_SORTS = 250;

    final Assignment assignment;
    final int[] duration;
    /** The previous operation on the same machine. */
    final int[] before;
    /** The next operation on the same machine. */
    final int[] after;

    final int[] end;
    final int[] tail;
    final int[] order;
    final int[] position;
    private final FlatInstance shop;
    private final PathLengths lengths;
    private final int[] counts;
    private final int[] carried;
    private final boolean[] isCarried;
    private int makespan;
    private int movesSinceSort;

    DisjunctiveGraph(FlatInstance shop) {
        this.shop = shop;
        assignment = new Assignment(shop);
        duration = assignment.duration;
        before = new int[shop.slots()];
        after = new int[shop.slots()];
        lengths = new PathLengths(shop.slots(), shop.size());
        end = lengths.end;
        tail = lengths.tail;
        counts = new int[shop.size() + 1];
        position = new int[shop.slots()];
        isCarried = new boolean[shop.slots()];
        order = new int[shop.size()];
        carried = new int[shop.size()];
    }

    /** Orders each machine as in the sequence. */
    void load(OperationSequence sequence) {
        assignment.chooseAll(sequence.options());
        int[] given = sequence.order();
        int[] last = new int[shop.machineSize.length];
        for (int i = 0; i < given.length; i++) {
            int op = given[i];
            after[op] = NONE;
            place(op, i);
            link(last[assignment.machine[op]], op);
            last[assignment.machine[op]] = op;
        }
        updatePaths(0, order.length - 1);
    }

    int makespan() {
        return makespan;
    }

    Solution snapshot(double durationPenalty) {
        return new Solution(shop, Arrays.copyOf(end, shop.slots()), assignment.snapshot(), makespan, durationPenalty);
    }

    /**
     * Tells whether moving {@code op} to the far side of {@code target} is sure to make no cycle. A cycle needs a path
     * between the target and the operation's neighbour in its job, which would show in their tails or heads (Balas and
     * Vazacopoulos 1998).
     */
    boolean canMove(int op, int target) {
        boolean forward = position[op] < position[target];
        int neighbour = forward ? op + 1 : op - 1;
        int[] length = forward ? tail : end;
        return neighbour != target && length[neighbour] - duration[neighbour] < length[target];
    }

    /** Moves {@code op} to the far side of {@code target} on their machine. The move must not make a cycle. */
    void move(int op, int target) {
        int from = position[op];
        int to = position[target];
        link(before[op], after[op]);
        if (from < to) {
            link(op, after[target]);
            link(target, op);
            carry(from, to, Direction.FORWARD);
            updatePaths(from, to);
        } else {
            link(before[target], op);
            link(op, target);
            carry(from, to, Direction.BACKWARD);
            updatePaths(to, from);
        }
    }

    /**
     * Puts {@code op} on the machine of an option, between two neighbours there. Either may be missing. The move must
     * not make a cycle.
     */
    void transfer(int op, int option, int previous, int next) {
        int from = position[op];
        link(before[op], after[op]);
        link(previous, op);
        link(op, next);
        assignment.choose(op, option);
        place(op, from);
        int to = from;
        if (previous != NONE && position[previous] > from) {
            to = position[previous];
            carry(from, to, Direction.FORWARD);
        } else if (next != NONE && position[next] < from) {
            to = position[next];
            carry(from, to, Direction.BACKWARD);
        }
        updatePaths(Math.min(from, to), Math.max(from, to));
    }

    private void link(int first, int second) {
        after[first] = second;
        before[second] = first;
        if (first != NONE) {
            place(first, position[first]);
        }
        if (second != NONE) {
            place(second, position[second]);
        }
    }

    /**
     * Repairs the order between the two positions: the moved operation, and whatever must stay on its far side, is
     * carried past the rest.
     */
    private void carry(int from, int to, Direction direction) {
        int step = direction.step;
        int[] machineNeighbour = direction == Direction.FORWARD ? before : after;
        carried[0] = order[from];
        isCarried[carried[0]] = true;
        int count = 1;
        int free = from;
        for (int i = from + step; i != to + step; i += step) {
            int op = order[i];
            if (isCarried[op - step] || isCarried[machineNeighbour[op]]) {
                isCarried[op] = true;
                carried[count++] = op;
            } else {
                place(op, free);
                free += step;
            }
        }
        for (int i = 0; i < count; i++, free += step) {
            isCarried[carried[i]] = false;
            place(carried[i], free);
        }
    }

    private void place(int op, int index) {
        order[index] = op;
        position[op] = index;
        lengths.set(index, op, before[op], after[op], duration[op]);
    }

    /** Heads before {@code first} and tails after {@code last} cannot have changed. */
    private void updatePaths(int first, int last) {
        lengths.updateEndsFrom(first);
        lengths.updateTailsUpTo(last);
        int longest = 0;
        for (int op : shop.firstOperations) {
            longest = Math.max(longest, tail[op]);
        }
        makespan = longest;
        if (++movesSinceSort == MOVES_BETWEEN_SORTS) {
            movesSinceSort = 0;
            sortByTime();
        }
    }

    /** A stable counting sort by rough ends keeps the order topological. */
    private void sortByTime() {
        int shift = Integer.SIZE - Integer.numberOfLeadingZeros(makespan / Math.max(1, order.length));
        Arrays.fill(counts, 0);
        for (int op : order) {
            counts[end[op] >> shift]++;
        }
        for (int i = 1; i < counts.length; i++) {
            counts[i] += counts[i - 1];
        }
        System.arraycopy(order, 0, carried, 0, order.length);
        for (int i = order.length - 1; i >= 0; i--) {
            place(carried[i], --counts[end[carried[i]] >> shift]);
        }
    }
}
