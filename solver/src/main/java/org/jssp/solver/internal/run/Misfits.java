package org.jssp.solver.internal.run;

/** Why a run cannot begin, in the words that both the library and the plugin use. */
public final class Misfits {
    private Misfits() {}

    public static String flexibleShop(String shop, String algorithm) {
        return shop + " is a flexible shop, and the algorithm '" + algorithm + "' does not handle those. Let it choose"
                + " among each step's options and return true from handlesFlexibleShops(), or give it classic shops"
                + " alone";
    }

    public static String noEvaluations(String algorithm) {
        return "'" + algorithm + "' cannot honour the budget, as it counts no evaluations, and takes only a time";
    }

    public static String infeasibleStart(String fault) {
        return "the schedule to start from is infeasible: " + fault + ". Start from a feasible one, or from none";
    }
}
