package org.jssp.plugin.internal.run;

import java.util.List;
import java.util.function.BiConsumer;

/** Makes runs somewhere, and leaves each in the store. */
public interface RunExecutor {
    /** Returns when all are done. It tells the listener of each, one at a time and in any order. */
    void execute(List<RunTask> tasks, BiConsumer<RunTask, RunRecord> listener);
}
