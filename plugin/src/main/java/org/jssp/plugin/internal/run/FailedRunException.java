package org.jssp.plugin.internal.run;

import org.jssp.plugin.internal.support.JsspException;

/** The error of a build in which a run failed. */
public final class FailedRunException extends JsspException {
    private final transient RunTask task;
    private final RunFailure failure;

    public FailedRunException(RunTask task, String message, RunFailure cause) {
        super(message, cause);
        this.task = task;
        failure = cause;
    }

    public RunFailure failure() {
        return failure;
    }

    public RunTask task() {
        return task;
    }
}
