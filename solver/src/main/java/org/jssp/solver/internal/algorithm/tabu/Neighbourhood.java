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
    private final CriticalPath path;

    Neighbourhood(FlatInstance shop, DisjunctiveGraph graph, MoveChoice choice) {
        this.graph = graph;
        this.choice = choice;
        path = new CriticalPath(shop, graph);
    }

    /** Offers every move of one random critical path. */
    void explore(RandomGenerator random) {
        path.trace(random);
        int first = 0;
        for (int block = 0; block < path.blocks; block++) {
            int last = path.blockEnds[block] - 1;
            int size = last - first + 1;
            // Only a new last operation can shorten the path's first block, and only a new first its last block.
            if (size > 1 && first > 0) {
                changeEnd(first, Direction.FORWARD, size);
            }
            if (size > 1 && last < path.length - 1 && (size > 2 || first == 0)) {
                changeEnd(last, Direction.BACKWARD, first > 0 ? size - 1 : size);
            }
            first = last + 1;
        }
    }

    /** Offers the moves of the same path to other machines. */
    void exploreTransfers(Reassignments transfers, RandomGenerator random) {
        transfers.explore(path.operations, path.length, random);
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
        int[] next = forward ? graph.after : graph.before;
        int[] duration = graph.duration;
        int[] block = path.operations;
        int outer = block[start];
        int machineFree = heads[(forward ? graph.before : graph.after)[outer]];
        int outerDuration = duration[outer];
        int blockStart = heads[outer] - outerDuration;
        int outerTail = tails[outer + step];

        int passedEnd = machineFree;
        int passedLongest = 0;
        int work = outerDuration;
        int leaving = outerDuration + outerTail;
        int passed = 1;
        for (; passed < reach && choice.couldTake(passedEnd + outerDuration + outerTail); passed++) {
            int op = block[start + passed * step];
            int jobTail = tails[op + step];
            int machineTail = tails[next[op]];
            passedEnd = Math.max(passedEnd, heads[op - step]) + duration[op];
            passedLongest = Math.max(passedLongest, passedEnd + jobTail);
            int throughOuter = Math.max(passedEnd, blockStart) + outerDuration + Math.max(outerTail, machineTail);
            choice.consider(outer, op, Math.max(passedLongest, throughOuter));
            if (passed > 1) {
                int opEnd = Math.max(machineFree, heads[op - step]) + duration[op];
                choice.consider(op, outer, inFront(opEnd, jobTail, blockStart, Math.max(leaving, work + machineTail)));
            }
            work += duration[op];
            leaving = Math.max(leaving, work + jobTail);
        }
        // Going further inward cannot pay. Coming out can, but only for the few whose jobs are ready early enough.
        for (int i = Math.max(passed, 2); i < reach; i++) {
            int op = block[start + i * step];
            int machineTail = tails[next[op]];
            if (choice.couldTake(heads[op - step] - blockStart + heads[op] + machineTail)) {
                for (; passed < i; passed++) {
                    int other = block[start + passed * step];
                    work += duration[other];
                    leaving = Math.max(leaving, work + tails[other + step]);
                }
                int opEnd = Math.max(machineFree, heads[op - step]) + duration[op];
                choice.consider(
                        op, outer, inFront(opEnd, tails[op + step], blockStart, Math.max(leaving, work + machineTail)));
            }
        }
    }

    /**
     * Returns the estimate for an operation that comes out, given the longest path from the start of those that it
     * passes.
     */
    private static int inFront(int end, int jobTail, int blockStart, int tailOfPassed) {
        return Math.max(end + jobTail, Math.max(end, blockStart) + tailOfPassed);
    }
}
