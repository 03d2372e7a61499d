package org.jssp.plugin.internal.run;

/** Hears of the runs in which the algorithm has failed, so that the other runs can go on. */
public interface FailureListener {
    /** The reason goes on from the run's name, as in "threw java.lang.Error". */
    void failed(RunTask task, String reason);
}
