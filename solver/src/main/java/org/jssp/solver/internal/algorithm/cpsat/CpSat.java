package org.jssp.solver.internal.algorithm.cpsat;

import org.jssp.solver.Algorithm;
import org.jssp.solver.Instance;
import org.jssp.solver.RunContext;
import org.jssp.solver.Schedule;
import org.jssp.solver.Setting;
import org.jssp.solver.internal.run.ResourceEstimates;

/** Google's constraint solver, from the OR-Tools on the user's own classpath. */
public record CpSat(
        @Setting(byDefault = "1", min = 1, max = 1024) int workers) implements Algorithm, ResourceEstimates {
    /** How the names of the classes begin that only a loader which has OR-Tools can define. */
    public static final String LINKED_PACKAGE = "org.jssp.solver.internal.algorithm.cpsat.ortools.";

    /** The error for a classpath that lacks OR-Tools. */
    public static final String MISSING = """
            cp-sat needs Google's OR-Tools, which is not on the classpath. \
            Add these lines to <dependencies> in your POM:
                <dependency>
                  <groupId>com.google.ortools</groupId>
                  <artifactId>ortools-java</artifactId>
                  <version>9.15.6755</version>
                </dependency>
              On the command line, name that jar and those that it depends on with --classpath""";

    /** The class by which OR-Tools is recognised. */
    public static final String LIBRARY_CLASS = "com.google.ortools.Loader";

    /** Loads the native code. That takes a second the first time, which no run should be charged for. */
    public static void loadLibrary() {
        search(1);
    }

    private static Algorithm search(int workers) {
        ClassLoader loader = Thread.currentThread().getContextClassLoader();
        if (loader.getResource(LIBRARY_CLASS.replace('.', '/') + ".class") == null) {
            throw new IllegalArgumentException(MISSING);
        }
        try {
            return Class.forName(LINKED_PACKAGE + "CpSatSearch", true, loader)
                    .asSubclass(Algorithm.class)
                    .getConstructor(int.class)
                    .newInstance(workers);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("OR-Tools cannot be loaded", e);
        }
    }

    @Override
    public Schedule solve(Instance instance, RunContext context) {
        return search(workers).solve(instance, context);
    }

    @Override
    public boolean handlesFlexibleShops() {
        return true;
    }

    /** A guess, as the time that a proof takes cannot be foreseen. */
    @Override
    public double seconds(Instance instance) {
        return 0.1 * instance.operations();
    }

    /** The model alone. The search's own memory lies outside the heap. */
    @Override
    public long heapBytes(Instance instance) {
        return 2000L * instance.operations();
    }

    @Override
    public boolean countsEvaluations() {
        return false;
    }

    @Override
    public int threads() {
        return workers;
    }
}
