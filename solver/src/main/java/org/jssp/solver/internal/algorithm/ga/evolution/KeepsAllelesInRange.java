package org.jssp.solver.internal.algorithm.ga.evolution;

/** An operator that is known to give each gene an allele of its locus. The genes that others make are checked. */
public interface KeepsAllelesInRange {}
