package org.jssp.solver.ga;

/**
 * The settings of the GA that its operators read, under the names that they have in a spec.
 *
 * <pre>{@code
 * double rate = population.coefficients().mutationRate();
 * }</pre>
 */
public interface Coefficients {
    /** Returns the chance that a gene mutates. */
    double mutationRate();

    /** Returns the power of the sharing function. */
    double alpha();

    /** Returns the basic exponent of scaling. */
    double beta();

    /** Returns what scaling subtracts from the raw fitness. */
    double delta();

    /** Returns the generation at which time-dependent scaling has added 1 to the best individual's exponent. */
    int transitionGeneration();

    /** Returns how many generations back a common ancestor counts. */
    int similarityGenerations();

    /** Returns how many of the best individuals outlive each replacement. */
    int survivors();
}
