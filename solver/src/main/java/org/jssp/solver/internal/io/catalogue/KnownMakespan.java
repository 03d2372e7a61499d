package org.jssp.solver.internal.io.catalogue;

/**
 * A makespan that somebody has reached.
 *
 * @param source follows the number in a sentence, as in "the 76118 in JSPLib's list of November 2026"
 */
public record KnownMakespan(int makespan, String source) {
    public static KnownMakespan listed(int makespan, String collection, String month) {
        return new KnownMakespan(makespan, "in " + collection + "'s list of " + month);
    }
}
