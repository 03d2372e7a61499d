package org.jssp.solver.internal.run;

import java.time.Duration;

/** A reason to end a run. The first limit that is reached ends it. A new kind of limit is one more record here. */
public sealed interface RunLimit {
    /** It is asked whenever the algorithm reports progress. */
    boolean isReached(Budget budget);

    /** Progress may be reported too seldom to keep time by, so whoever makes the run sets an alarm. */
    record Time(Duration duration) implements RunLimit {
        @Override
        public boolean isReached(Budget budget) {
            return false;
        }
    }

    /** A makespan that is good enough. */
    record TargetMakespan(int makespan) implements RunLimit {
        @Override
        public boolean isReached(Budget budget) {
            return budget.bestMakespan() <= makespan;
        }
    }

    /** A count of evaluations, such as schedules or moves. */
    record Evaluations(long count) implements RunLimit {
        @Override
        public boolean isReached(Budget budget) {
            return budget.evaluations() >= count;
        }
    }

    /** A count of evaluations in a row that bring no new best. */
    record Stagnation(long count) implements RunLimit {
        @Override
        public boolean isReached(Budget budget) {
            return budget.evaluationsSinceGain() >= count;
        }
    }
}
