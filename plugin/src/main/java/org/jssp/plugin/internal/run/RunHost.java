package org.jssp.plugin.internal.run;

import java.util.Optional;
import org.jssp.plugin.internal.spec.algorithm.AlgorithmVariant;

/** A place where one run is made: a thread of this process, a worker JVM, or a program of the user's. It only calls the algorithm; the caller checks the result. */
public interface RunHost {
    /** Returns why no run of the variant could begin here, if that is known already. The message goes on from the run's name. */
    default Optional<String> obstacle(AlgorithmVariant variant) {
        return Optional.empty();
    }

    /** Prepares a run, and does not begin it. */
    HostedRun open(RunRequest request);

    /** Fails if a run that has returned did harm afterwards, such as through a thread that it left behind. */
    default void settle() {}
}
