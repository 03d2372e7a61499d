package org.jssp.plugin.internal.run;

import java.util.function.Consumer;

/** Takes the runs that are to be stored. All threads call it, each for the runs that it makes. */
public interface RunKeeper {
    /** Is called just before a run begins. Returns what takes the finished run. */
    Consumer<RunRecord> begin(RunTask task);

    /** Is called when the runs have ended, in whatever way. */
    default void end() {}
}
