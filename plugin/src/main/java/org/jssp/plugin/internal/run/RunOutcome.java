package org.jssp.plugin.internal.run;

import java.util.Map;
import org.jssp.solver.internal.run.Curve;

/**
 * What a {@link RunHost} gives back. The start times are not yet known to be feasible.
 *
 * @param slept whether the machine slept during the run
 */
@SuppressWarnings("ArrayRecordComponent") // It is passed on once, and never compared.
public record RunOutcome(
        int[][] starts,
        long evaluations,
        double seconds,
        boolean slept,
        String machine,
        Curve convergence,
        Map<String, Curve> series) {}
