package org.jssp.solver.internal.algorithm.search;

import static java.util.Objects.requireNonNullElse;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.jssp.solver.Instance;
import org.jssp.solver.internal.run.ResourceEstimates;

/** A search whose budget is a count of tabu moves. */
public interface MoveCountingSearch extends ResourceEstimates {
    /** Returns the moves of the whole run, if the spec gives them. */
    @Nullable
    Long iterations();

    @Override
    default double seconds(Instance instance) {
        return requireNonNullElse(iterations(), MoveBudget.defaultMoves(instance))
                * MoveBudget.secondsOfAMove(instance);
    }

    @Override
    default Map<String, Long> impliedSettings(Instance instance) {
        return Map.of("iterations", MoveBudget.defaultMoves(instance));
    }

    @Override
    default String evaluationUnit() {
        return "moves";
    }
}
