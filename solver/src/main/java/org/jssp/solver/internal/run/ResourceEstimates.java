package org.jssp.solver.internal.run;

import java.util.Map;
import java.util.Optional;
import org.jssp.solver.Instance;

/** An algorithm that can say what it needs before it runs. */
public interface ResourceEstimates {
    /** Returns a rough time for a run with no time limit, to balance shards and estimate the time left. */
    double seconds(Instance instance);

    /** Returns the heap that one run needs. */
    long heapBytes(Instance instance);

    /** Returns what it counts as evaluations, in the plural. */
    default String evaluationUnit() {
        return "schedules";
    }

    /** Tells whether a count of evaluations can measure its work. */
    default boolean countsEvaluations() {
        return true;
    }

    /** Returns the threads that one run keeps busy. */
    default int threads() {
        return 1;
    }

    /** Returns the settings that were left out and follow from the instance, for a run with no time limit. */
    default Map<String, Long> impliedSettings(Instance instance) {
        return Map.of();
    }

    /** Returns why the algorithm's settings cannot work on the instance, if so. */
    default Optional<String> objection(Instance instance) {
        return Optional.empty();
    }
}
