package org.jssp.plugin.internal.run;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.jssp.solver.Instance;

/**
 * All that a {@link RunHost} needs to make a run.
 *
 * @param name for messages
 * @param settings of the algorithm, as a spec would give them
 */
public record RunRequest(
        String name,
        ObjectNode settings,
        boolean usesUserCode,
        Instance instance,
        long seed,
        @Nullable Duration timeLimit,
        OptionalInt target) {}
