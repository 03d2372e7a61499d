package org.jssp.solver.internal.model;

/** The largest instance that the model allows, and the most that one file may hold. */
public final class InstanceLimits {
    public static final int OPERATIONS = 2_000_000;
    public static final long TOTAL_DURATION = Integer.MAX_VALUE;
    public static final int INSTANCES_OF_A_FILE = 10_000;
    public static final String TOO_MANY_INSTANCES = "the file holds more than the limit of 10,000 instances";
    public static final String TOO_MANY_OPERATIONS = "the instance has more than the limit of 2,000,000 operations";
    public static final String TOO_LONG = "the durations add up to more than the limit of 2,147,483,647";

    private InstanceLimits() {}
}
