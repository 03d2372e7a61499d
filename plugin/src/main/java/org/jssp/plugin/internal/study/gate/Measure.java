package org.jssp.plugin.internal.study.gate;

/** What is compared with the baseline. */
public enum Measure {
    MAKESPANS,
    EVALUATIONS
}
