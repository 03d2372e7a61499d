package com.example;

import com.fasterxml.jackson.core.JsonFactory;
import org.jssp.solver.Algorithm;
import org.jssp.solver.Instance;
import org.jssp.solver.RunContext;
import org.jssp.solver.Schedule;

/** Starts the only operation at the minor version of the Jackson that it sees. */
public record OldJackson() implements Algorithm {
    @Override
    public Schedule solve(Instance instance, RunContext context) {
        return Schedule.of(instance, new int[][] {{new JsonFactory().version().getMinorVersion()}});
    }
}
