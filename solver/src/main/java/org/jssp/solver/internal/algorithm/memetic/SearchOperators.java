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

/** The tools with which one thread makes and improves solutions. */
final class SearchOperators {
    final RandomGenerator random;
    final Dispatcher dispatcher;
    final TabuWalk walk;
    private final FlatInstance shop;
    private final SearchBudget moves;
    private @Nullable Annealer annealer;

    /** Absent unless the shop has stages. */
    private final @Nullable JohnsonRule johnson;

    SearchOperators(FlatInstance shop, SearchBudget moves, RandomGenerator random) {
        this.shop = shop;
        this.moves = moves;
        this.random = random;
        dispatcher = new Dispatcher(shop, moves);
        walk = new TabuWalk(shop, moves, random);
        johnson = JohnsonRule.suits(shop) ? new JohnsonRule(shop) : null;
    }

    /** Returns the annealing for the members of a population. Many runs need none, so it is made on demand. */
    Annealer annealer() {
        if (annealer == null) {
            annealer = shop.isFlexible()
                    ? new SoftAnnealer(shop, moves, random)
                    : new WindowAnnealer(shop, moves, random, SearchThreads.ALONE);
        }
        return annealer;
    }

    boolean isStaged() {
        return johnson != null;
    }

    /** Returns a new solution to start from. */
    OperationSequence founder() {
        Solution founder =
                johnson == null ? dispatcher.random(random) : dispatcher.dispatch(johnson.priorities(random));
        return walk.withNewThrift(founder.draft());
    }

    /** Returns the heat at which annealing begins. A shop with stages must keep much of its first order of jobs. */
    double heat() {
        return johnson == null ? 1 : 0.7;
    }
}
