package org.jssp.plugin.internal.spec;

import java.math.BigDecimal;

/** The demand that a cell is not worse than another on the same instance by more than a margin, in percent. */
public record NotWorseThanRule(ExperimentCell cell, ExperimentCell rival, BigDecimal margin, double significance) {}
