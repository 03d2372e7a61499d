package org.jssp.solver.internal.algorithm.tabu;

import static org.jssp.solver.internal.algorithm.search.FlatInstance.NONE;

import org.jssp.solver.internal.algorithm.search.FlatInstance;

/** Each machine's operations in an array, in their order, so that a place among them can be found by binary search. */
final class MachineSequences {
    /** A machine's operations stand from {@code first} up to {@code end}, between two of {@link FlatInstance#NONE}. */
    final int[] operations;

    final int[] first;
    final int[] end;
    private final DisjunctiveGraph graph;

    MachineSequences(FlatInstance shop, DisjunctiveGraph graph) {
        this.graph = graph;
        first = new int[shop.machineSize.length];
        int length = 1;
        for (int machine = 0; machine < first.length; machine++) {
            first[machine] = length;
            length += shop.machineSize[machine] + 1;
        }
        end = first.clone();
        operations = new int[length];
    }

    void reload() {
        System.arraycopy(first, 0, end, 0, first.length);
        for (int op : graph.order) {
            operations[end[graph.assignment.machine[op]]++] = op;
        }
        for (int index : end) {
            operations[index] = NONE;
        }
    }

    /**
     * Reads a machine's order from the graph again, starting from any of its operations, or from none if it is idle.
     */
    void reload(int machine, int anyOperation) {
        int op = anyOperation;
        while (op != NONE && graph.before[op] != NONE) {
            op = graph.before[op];
        }
        int index = first[machine];
        for (; op != NONE; op = graph.after[op]) {
            operations[index++] = op;
        }
        operations[index] = NONE;
        end[machine] = index;
    }

    /** Returns the index of the machine's first operation that ends after a time. */
    int firstEndingAfter(int machine, int time) {
        int low = first[machine];
        for (int count = end[machine] - low; count > 0; count >>= 1) {
            int half = count >> 1;
            int isEarlier = (graph.end[operations[low + half]] - time - 1) >> 31;
            low += (count - half) & isEarlier;
        }
        return low;
    }
}
