package org.jssp.plugin.internal.gate;

/** What is compared with the baseline. */
public enum Measure {
    MAKESPANS,
    EVALUATIONS
}
