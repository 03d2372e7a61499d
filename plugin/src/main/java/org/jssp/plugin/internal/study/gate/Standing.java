package org.jssp.plugin.internal.study.gate;

/** How a result stands against the baseline. */
public enum Standing {
    TOO_FEW_RUNS,
    WORSE,
    BETTER,
    HOLDS,
    /** A cell with too few runs for a test of its own. The test across its algorithm's instances judges it. */
    HOLDS_WITH_OTHERS,
    /** A result that is only shown, as its algorithm is not gated, or is judged overall. */
    NOT_JUDGED;

    Check.Status status() {
        return switch (this) {
            case TOO_FEW_RUNS -> Check.Status.UNDECIDED;
            case WORSE -> Check.Status.MISSED;
            default -> Check.Status.PASSED;
        };
    }

    String inWords(Measure measure) {
        boolean ofMakespans = measure == Measure.MAKESPANS;
        return switch (this) {
            case WORSE -> ofMakespans ? "worse than the baseline" : "more evaluations than the baseline";
            case BETTER -> ofMakespans ? "better than the baseline" : "fewer evaluations than the baseline";
            case HOLDS, HOLDS_WITH_OTHERS ->
                ofMakespans ? "holds against the baseline" : "its evaluations hold against the baseline";
            case TOO_FEW_RUNS, NOT_JUDGED -> "beside the baseline";
        };
    }
}
