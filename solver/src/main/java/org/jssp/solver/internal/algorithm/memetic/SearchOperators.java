package org.jssp.solver.internal.algorithm.memetic;

import java.util.random.RandomGenerator;
import org.jssp.solver.internal.algorithm.annealing.Annealer;
import org.jssp.solver.internal.algorithm.search.Dispatcher;
import org.jssp.solver.internal.algorithm.search.FlatInstance;
import org.jssp.solver.internal.algorithm.search.OperationSequence;
import org.jssp.solver.internal.algorithm.search.SearchBudget;
import org.jssp.solver.internal.algorithm.search.SearchThreads;
import org.jssp.solver.internal.algorithm.tabu.TabuWalk;

/** What one thread makes and improves solutions with. Each of these keeps state, so threads cannot share them. */
final class SearchOperators {
    final FlatInstance shop;
    final MemeticSettings settings;
    final RandomGenerator random;
    final Dispatcher dispatcher;
    final TabuWalk walk;
    final Annealer annealer;

    /** The threads share each annealing. */
    SearchOperators(
            FlatInstance shop,
            MemeticSettings settings,
            SearchBudget budget,
            RandomGenerator random,
            SearchThreads threads) {
        this.shop = shop;
        this.settings = settings;
        this.random = random;
        dispatcher = new Dispatcher(shop, budget);
        walk = new TabuWalk(shop, settings.tabu(), budget, random);
        annealer = new Annealer(shop, settings.annealing(), budget, random, threads);
    }

    /** Returns a random solution to start from. */
    OperationSequence randomStart() {
        return walk.withRandomPenalty(dispatcher.random(random).sequence());
    }
}
