package org.jssp.plugin.internal.gate;

import java.util.List;

/**
 * A comparison with the baseline.
 *
 * @param settings each setting that differs from the baseline's, in words
 */
public record Change(Check check, boolean isGain, List<String> settings) {}
