package org.jssp.plugin.internal.run;

/** Is told of each run in which the algorithm has failed, while the other runs go on. */
public interface FailureListener {
    /** The reason follows the run's name, as in "threw java.lang.Error". */
    void failed(RunTask task, String reason);
}
