package org.jssp.solver.internal.memetic;

import org.jspecify.annotations.Nullable;
import org.jssp.solver.Algorithm;
import org.jssp.solver.Instance;
import org.jssp.solver.RunContext;
import org.jssp.solver.Schedule;
import org.jssp.solver.Setting;
import org.jssp.solver.internal.model.FlatInstance;
import org.jssp.solver.internal.tabu.MoveCounter;
import org.jssp.solver.internal.tabu.MoveCountingSearch;
import org.jssp.solver.internal.tabu.TabuSearch;

/**
 * The {@code memetic} algorithm: a population of solutions, whose children tabu search improves. The population's size
 * and the length of the walks follow from the budget. When that is too small, the run is a single tabu search.
 *
 * @param iterations the tabu moves of the whole run
 */
public record MemeticSearch(@Setting(min = 1) @Nullable Long iterations) implements Algorithm, MoveCountingSearch {

    @Override
    public Schedule solve(Instance instance, RunContext context) {
        FlatInstance shop = new FlatInstance(instance);
        MoveCounter moves = new MoveCounter(instance, context, iterations);
        return new MemeticRun(shop, moves, context.random()).run().schedule();
    }

    @Override
    public boolean handlesFlexibleShops() {
        return true;
    }

    @Override
    public long heapBytes(Instance instance) {
        int ofAMember = instance.isFlexible() ? 12 : 8;
        return new TabuSearch(iterations).heapBytes(instance)
                + (long) ofAMember * MemeticRun.LARGEST_POPULATION * instance.operations();
    }
}
