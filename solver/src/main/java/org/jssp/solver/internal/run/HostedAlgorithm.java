package org.jssp.solver.internal.run;

import org.jssp.solver.Algorithm;

/**
 * An algorithm as the plugin hands it to {@link org.jssp.solver.Solver}. The plugin needs more of a run than its
 * schedule: it reads the curves, stops the run from another thread, and decides whether the budget is guarded.
 */
public interface HostedAlgorithm extends Algorithm {
    /** Is called with the run's context, just before {@link #solve}. */
    void attach(RecordingContext context);
}
