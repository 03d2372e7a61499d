package org.jssp.plugin.internal.run;

import java.util.function.Consumer;

/** Stores finished runs. Each thread calls it for the runs that it makes. */
public interface RunSink {
    /** Is called just before a run begins. The consumer that it returns gets the finished run. */
    Consumer<RunRecord> begin(RunTask task);

    /** Is called when the runs have ended, in whatever way. */
    default void end() {}
}
