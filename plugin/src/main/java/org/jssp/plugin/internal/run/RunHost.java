package org.jssp.plugin.internal.run;

/** A place where one run is made: a thread of this process, or a worker JVM. It only calls the algorithm; the caller checks the result. */
public interface RunHost {
    /** Prepares a run, and does not begin it. */
    HostedRun open(RunRequest request);

    /** Fails if a run that has returned did harm afterwards, such as through a thread that it left behind. */
    default void settle() {}
}
