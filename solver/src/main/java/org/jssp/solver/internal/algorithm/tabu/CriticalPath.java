package org.jssp.solver.internal.algorithm.tabu;

import static org.jssp.solver.internal.algorithm.search.FlatInstance.NONE;

import java.util.random.RandomGenerator;
import org.jssp.solver.internal.algorithm.search.FlatInstance;

/** One longest path of a graph, and its <em>blocks</em>: the stretches that stay on one machine. */
final class CriticalPath {
    final int[] operations;

    /** The index behind each block's last operation. */
    final int[] blockEnds;

    int length;
    int blocks;

    private final FlatInstance shop;
    private final DisjunctiveGraph graph;

    CriticalPath(FlatInstance shop, DisjunctiveGraph graph) {
        this.shop = shop;
        this.graph = graph;
        operations = new int[shop.size()];
        blockEnds = new int[shop.size()];
    }

    /** Finds one at random. Its steps are worked out by arithmetic, as the processor could not guess a branch. */
    void trace(RandomGenerator random) {
        int[] tail = graph.tail;
        int[] duration = graph.duration;
        int op = drawStart(random);
        long coins = random.nextLong();
        int size = 0;
        int count = 0;
        while (duration[op] > 0) {
            operations[size++] = op;
            int onMachine = graph.after[op];
            // All ones if the path goes on along the job. If both ways are as long, a coin decides.
            int byJob = (tail[op] - duration[op] - 1 - tail[op + 1]) >> 31;
            if (tail[onMachine] == tail[op + 1]) {
                byJob = tail[onMachine] == 0 ? -1 : -(int) ((coins >>> size) & 1);
            }
            op = onMachine ^ ((onMachine ^ (op + 1)) & byJob);
            blockEnds[count] = size;
            count += -(op ^ onMachine) >>> 31;
        }
        length = size;
        blocks = count;
    }

    private int drawStart(RandomGenerator random) {
        int op = NONE;
        int starts = 0;
        for (int first : shop.firstOperations) {
            if (graph.tail[first] == graph.makespan() && (++starts == 1 || random.nextInt(starts) == 0)) {
                op = first;
            }
        }
        return op;
    }
}
