package org.jssp.solver.internal.algorithm.tabu;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jssp.solver.Schedule;
import org.jssp.solver.Shops;
import org.jssp.solver.internal.algorithm.search.Dispatcher;
import org.jssp.solver.internal.algorithm.search.FlatInstance;
import org.jssp.solver.internal.algorithm.search.MoveBudget;
import org.jssp.solver.internal.algorithm.search.Solution;
import org.jssp.solver.internal.model.NamedInstance;
import org.jssp.solver.internal.model.Operation;
import org.jssp.solver.internal.model.ScheduleChecker;
import org.jssp.solver.internal.run.RunRandom;
import org.junit.jupiter.api.Test;

class DisjunctiveGraphTest {

    @Test
    void headsTailsAndOrderEqualAFullRecomputationAfterEveryMove() {
        RunRandom random = new RunRandom(1);
        int budget = 0;
        int transferred = 0;
        for (int trial = 0; trial < 600; trial++) {
            NamedInstance named = trial % 2 == 0 ? Shops.awkward(random, 8, 8) : Shops.flexible(random, 8, 8);
            FlatInstance shop = new FlatInstance(named.instance());
            DisjunctiveGraph graph = new DisjunctiveGraph(shop);
            graph.load(dispatcherOf(shop).random(random).sequence());
            TabuList tabu = new TabuList(shop, graph, TabuSettings.DEFAULTS);
            MoveChoice choice = new MoveChoice(graph, tabu);
            Neighbourhood neighbourhood = new Neighbourhood(shop, graph, choice);
            Reassignments transfers = new Reassignments(shop, graph, choice, TabuSettings.DEFAULTS);
            transfers.begin(trial % 3);
            for (int i = 0; i < 50; i++) {
                choice.reset(0, random.nextInt());
                neighbourhood.explore(random);
                neighbourhood.exploreTransfers(transfers, random);
                if (choice.isEmpty()) {
                    continue;
                }
                if (choice.isTransfer()) {
                    tabu.rememberOptionOf(choice.op(), 5);
                    transfers.make(choice.op(), choice.option(), choice.target());
                    transferred++;
                } else {
                    tabu.remember(choice.op(), choice.target(), 5);
                    graph.move(choice.op(), choice.target());
                    transfers.reloadMachineOf(choice.op());
                    budget++;
                }
                tabu.advance(1);
                assertConsistent(shop, graph);
                assertThat(ScheduleChecker.fault(named, graph.snapshot(0).schedule()))
                        .isEmpty();
            }
        }
        assertThat(budget).isGreaterThan(3000);
        assertThat(transferred).isGreaterThan(2000);
    }

    private static void assertConsistent(FlatInstance shop, DisjunctiveGraph graph) {
        int[] end = new int[shop.slots()];
        int[] tail = new int[shop.slots()];
        for (int round = 0; round < shop.size(); round++) {
            for (int op : shop.operations) {
                end[op] = graph.duration[op] + Math.max(end[op - 1], end[graph.before[op]]);
                tail[op] = graph.duration[op] + Math.max(tail[op + 1], tail[graph.after[op]]);
            }
        }
        assertThat(graph.end).startsWith(end);
        assertThat(graph.tail).startsWith(tail);
        assertThat(graph.makespan()).isEqualTo(Arrays.stream(end).max().orElseThrow());
        assertThat(IntStream.of(shop.operations))
                .allMatch(op -> graph.order[graph.position[op]] == op
                        && IntStream.of(op + 1, graph.after[op])
                                .allMatch(next ->
                                        graph.duration[next] == 0 || graph.position[next] > graph.position[op]));
    }

    @Test
    void distanceCountsThePairsOrderedDifferently() {
        RunRandom random = new RunRandom(2);
        FlatInstance shop = new FlatInstance(Shops.builtIn("ft10").instance());
        Solution one = dispatcherOf(shop).random(random);
        Solution other = dispatcherOf(shop).random(random);
        Schedule first = one.schedule();
        Schedule second = other.schedule();
        List<Operation> all = Operation.allOf(shop.instance);
        long pairs = all.stream()
                .mapToLong(a -> all.stream()
                        .filter(b -> a.machine(shop.instance) == b.machine(shop.instance)
                                && first.start(a.job(), a.step()) < first.start(b.job(), b.step())
                                && second.start(a.job(), a.step()) > second.start(b.job(), b.step()))
                        .count())
                .sum();
        assertThat(one.distance(other)).isPositive().isEqualTo(pairs);
    }

    private static Dispatcher dispatcherOf(FlatInstance shop) {
        return new Dispatcher(shop, new MoveBudget(shop.instance, Shops.context(shop.instance, 1), null, 1));
    }
}
