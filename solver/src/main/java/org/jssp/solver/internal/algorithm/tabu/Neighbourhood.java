package org.jssp.solver.internal.algorithm.tabu;

import java.util.random.RandomGenerator;
import org.jssp.solver.internal.algorithm.search.FlatInstance;

/**
 * The N7 moves of a critical path (Zhang, Li, Guan and Rao 2007): an inner operation goes to either end of its block,
 * or an end operation goes inside it.
 *
 * <p>A move's estimate is the longest path through the moved part, from the present heads and tails (Balas and
 * Vazacopoulos 1998). Each loop below grows the stretch that is passed by one operation at a time and carries its
 * longest paths along, so a whole block costs only as much as its length. Estimates only rank moves: one that overflows
 * on an extreme instance does no harm.
 */
final class Neighbourhood {
    private final DisjunctiveGraph graph;
    private final MoveChoice choice;
    private final int[] machine;
    private final int[] path;
    private int length;

    Neighbourhood(FlatInstance shop, DisjunctiveGraph graph, MoveChoice choice) {
        this.graph = graph;
        this.choice = choice;
        machine = graph.assignment.machine;
        path = new int[shop.size()];
    }

    /** Offers every move of one random critical path. */
    void explore(RandomGenerator random) {
        length = graph.criticalPath(path, random);
        int first = 0;
        while (first < length) {
            int last = first;
            while (last + 1 < length && machine[path[last + 1]] == machine[path[first]]) {
                last++;
            }
            int size = last - first + 1;
            // Only a new last operation can shorten the path's first block, and only a new first its last block.
            if (size > 1 && first > 0) {
                changeEnd(first, Direction.FORWARD, size);
            }
            if (size > 1 && last < length - 1 && (size > 2 || first == 0)) {
                changeEnd(last, Direction.BACKWARD, first > 0 ? size - 1 : size);
            }
            first = last + 1;
        }
    }

    /** Offers the moves of the same path to other machines. */
    void exploreTransfers(Reassignments transfers, RandomGenerator random) {
        transfers.explore(path, length, random);
    }

    /**
     * Offers the moves that give a block another first operation: its present one goes inward, or one of the next
     * {@code reach - 1} comes out. For the block's last operation, time runs backward, and heads and tails change
     * places.
     */
    private void changeEnd(int start, Direction direction, int reach) {
        boolean forward = direction == Direction.FORWARD;
        int step = direction.step;
        int[] heads = forward ? graph.end : graph.tail;
        int[] tails = forward ? graph.tail : graph.end;
        int[] previous = forward ? graph.before : graph.after;
        int[] next = forward ? graph.after : graph.before;
        int[] duration = graph.duration;
        int outer = path[start];
        int machineFree = heads[previous[outer]];
        int outerDuration = duration[outer];
        int outerHead = heads[outer - step];
        int outerTail = tails[outer + step];
        int passedEnd = machineFree;
        int passedLongest = 0;
        int work = outerDuration;
        int leaving = outerDuration + outerTail;
        int entering = outerHead + outerDuration;
        int crossing = entering + outerTail;
        for (int i = 1; i < reach; i++) {
            int op = path[start + i * step];
            int time = duration[op];
            int jobHead = heads[op - step];
            int jobTail = tails[op + step];
            int machineTail = tails[next[op]];

            passedEnd = Math.max(passedEnd, jobHead) + time;
            passedLongest = Math.max(passedLongest, passedEnd + jobTail);
            int throughOuter = Math.max(passedEnd, outerHead) + outerDuration + Math.max(outerTail, machineTail);
            choice.consider(outer, op, Math.max(passedLongest, throughOuter));

            if (i > 1) {
                int opEnd = Math.max(machineFree, jobHead) + time;
                int opTail = Math.max(jobTail, Math.max(leaving, work + machineTail));
                choice.consider(op, outer, Math.max(opEnd + opTail, Math.max(crossing, entering + machineTail)));
            }
            work += time;
            leaving = Math.max(leaving, work + jobTail);
            entering = Math.max(entering, jobHead) + time;
            crossing = Math.max(crossing, entering + jobTail);
        }
    }
}
