package org.jssp.plugin.internal.run;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Shares out runs among threads or the nodes of a cluster, and stores them. A {@link RunHost} makes each. */
public interface RunExecutor {
    /** Returns when all are done. It tells the listener of each, one at a time and in any order. */
    default void execute(List<RunTask> tasks, BiConsumer<RunTask, RunRecord> listener) {
        execute(tasks, listener, null);
    }

    /** Given a listener for failures, an {@link RunFailure#isExcusable excusable} failure ends only its own run. */
    void execute(List<RunTask> tasks, BiConsumer<RunTask, RunRecord> listener, @Nullable FailureListener failures);

    /** Tells whether timed runs would have to share cores. */
    default boolean hasMoreThreadsThanCores() {
        return false;
    }

    /** Makes runs without storing them, and returns them in the order given. */
    default List<RunRecord> makeAfresh(List<RunTask> tasks) {
        List<RunTask> unstored =
                tasks.stream().map(task -> task.withKey(RunTask.UNSTORED)).toList();
        Map<RunTask, RunRecord> made = new HashMap<>();
        if (!unstored.isEmpty()) {
            execute(unstored.stream().distinct().toList(), made::put);
        }
        return unstored.stream().map(task -> requireNonNull(made.get(task))).toList();
    }
}
