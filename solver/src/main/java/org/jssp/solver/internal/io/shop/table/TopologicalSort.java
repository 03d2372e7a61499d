package org.jssp.solver.internal.io.shop.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import org.jssp.solver.internal.io.shop.ShopBuilder;
import org.jssp.solver.internal.io.text.IntList;
import org.jssp.solver.internal.io.text.Origin;

/** Sorts the operations of each job topologically, by the links between them. */
final class TopologicalSort {
    /** One operation comes before another of the same job. */
    record Link(int before, int after) {}

    /**
     * An order that keeps all links.
     *
     * @param places by operation
     * @param firstFork an operation whose place the links leave open
     */
    record Order(IntList places, OptionalInt firstFork) {}

    private TopologicalSort() {}

    /** Only the first option of each operation takes part. */
    static Order order(ShopBuilder operations, IntPredicate isFirstOption, List<Link> links, Origin origin) {
        int size = operations.size();
        Map<Integer, List<Integer>> successors = new HashMap<>();
        int[] waitsFor = new int[size];
        IntList places = new IntList();
        for (Link link : links) {
            successors
                    .computeIfAbsent(link.before, unused -> new ArrayList<>(1))
                    .add(link.after);
            waitsFor[link.after]++;
        }
        PriorityQueue<Integer> ready = new PriorityQueue<>(Comparator.comparingInt(operations::job)
                .thenComparingInt(operations::step)
                .thenComparingInt(op -> op));
        for (int op = 0; op < size; op++) {
            places.add(-1);
            if (waitsFor[op] == 0 && isFirstOption.test(op)) {
                ready.add(op);
            }
        }
        OptionalInt firstFork = OptionalInt.empty();
        for (int place = 0; !ready.isEmpty(); place++) {
            int op = ready.remove();
            places.set(op, place);
            if (firstFork.isEmpty() && !ready.isEmpty() && operations.job(ready.element()) == operations.job(op)) {
                firstFork = OptionalInt.of(ready.element());
            }
            for (int next : successors.getOrDefault(op, List.of())) {
                if (--waitsFor[next] == 0) {
                    ready.add(next);
                }
            }
        }
        for (int op = 0; op < size; op++) {
            if (places.get(op) < 0 && isFirstOption.test(op)) {
                String problem = "this operation's predecessors wait for each other in a circle. Remove one link";
                throw origin.fault(operations.line(op), problem);
            }
        }
        return new Order(places, firstFork);
    }
}
