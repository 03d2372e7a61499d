package org.jssp.plugin.internal.run;

import java.util.Optional;
import org.jssp.plugin.internal.spec.algorithm.AlgorithmVariant;

/** Makes one run, on a thread, in a worker JVM or in a user's program. The caller checks the result. */
public interface RunHost {
    /** Returns why no run of the variant can begin, if that is known. The text follows the run's name. */
    default Optional<String> obstacle(AlgorithmVariant variant) {
        return Optional.empty();
    }

    /** Prepares a run, and does not begin it. */
    HostedRun open(RunRequest request);

    /** Fails if a run that has returned did harm afterwards, such as through a thread that it left behind. */
    default void settle() {}
}
