package org.jssp.solver.internal.algorithm.memetic;

import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.jssp.solver.internal.algorithm.annealing.Annealer;
import org.jssp.solver.internal.algorithm.annealing.soft.SoftAnnealer;
import org.jssp.solver.internal.algorithm.annealing.window.WindowAnnealer;
import org.jssp.solver.internal.algorithm.search.Dispatcher;
import org.jssp.solver.internal.algorithm.search.FlatInstance;
import org.jssp.solver.internal.algorithm.search.OperationSequence;
import org.jssp.solver.internal.algorithm.search.SearchBudget;
import org.jssp.solver.internal.algorithm.search.SearchThreads;
import org.jssp.solver.internal.algorithm.search.Solution;
import org.jssp.solver.internal.algorithm.tabu.TabuWalk;

/** What one thread makes and improves solutions with. Each of these keeps state, so threads cannot share them. */
final class SearchOperators {
    final FlatInstance shop;
    final MemeticSettings settings;
    final RandomGenerator random;
    final Dispatcher dispatcher;
    final TabuWalk walk;
    final boolean hasStages;
    private final JohnsonRule johnson;
    private final SearchBudget budget;
    private @Nullable Annealer annealer;

    SearchOperators(FlatInstance shop, MemeticSettings settings, SearchBudget budget, RandomGenerator random) {
        this.shop = shop;
        this.settings = settings;
        this.budget = budget;
        this.random = random;
        dispatcher = new Dispatcher(shop, budget);
        walk = new TabuWalk(shop, settings.tabu(), budget, random);
        johnson = new JohnsonRule(shop, settings.stages());
        hasStages = johnson.suitsTheShop();
    }

    /** Returns the annealing for the members of a population. Many runs need none, so it is made on demand. */
    Annealer annealer() {
        if (annealer == null) {
            annealer = shop.isFlexible()
                    ? new SoftAnnealer(shop, settings.soft(), budget, random)
                    : new WindowAnnealer(shop, settings.windows(), budget, random, SearchThreads.SINGLE);
        }
        return annealer;
    }

    /** Returns a random solution to start from. */
    OperationSequence randomStart() {
        Solution start = hasStages ? dispatcher.dispatch(johnson.priorities(random)) : dispatcher.random(random);
        return walk.withRandomPenalty(start.sequence());
    }

    /** Returns the level of the temperature at which annealing begins. */
    double firstLevel() {
        return hasStages ? settings.stages().temperatureLevel() : 1;
    }
}
