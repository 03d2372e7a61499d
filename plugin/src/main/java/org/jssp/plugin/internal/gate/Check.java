package org.jssp.plugin.internal.gate;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.jssp.plugin.internal.spec.ExperimentCell;
import org.jssp.plugin.internal.support.Numbers;

/**
 * One demand on the results, and whether they meet it.
 *
 * @param instance {@link #ALL} for a test across instances
 * @param detail the finding in words, with value and limit
 */
public record Check(
        String instance,
        String algorithm,
        Evidence evidence,
        BigDecimal limit,
        double actual,
        Status status,
        String detail) {
    public static final String ALL = "*";

    static final String NO_EVALUATIONS =
            "the algorithm reports no evaluations. Let a class call context.progress, or a command add \"evaluations\" to its lines";

    /** An undecided check is an error: the runs could not have failed it. */
    public enum Status {
        UNDECIDED,
        MISSED,
        PASSED;

        static Status passedIf(boolean holds) {
            return holds ? PASSED : MISSED;
        }
    }

    public boolean passed() {
        return status == Status.PASSED;
    }

    public String instanceInWords() {
        return instance.equals(ALL) ? "all instances" : instance;
    }

    public String algorithmInWords() {
        return evidence instanceof Evidence.StrictWarning ? "all algorithms" : algorithm;
    }

    public String message() {
        return instanceInWords() + " / " + algorithmInWords() + ": " + detail;
    }

    /** Names the instances of an overall rule, as several such rules may differ only in these. */
    static String over(List<ExperimentCell> cells) {
        String first = cells.get(0).benchmark().name();
        String last = cells.get(cells.size() - 1).benchmark().name();
        return cells.size() == 1
                ? "over " + first + " alone"
                : "over the " + Numbers.count(cells.size(), "instance") + " from " + first + " to " + last;
    }

    /** Returns a value with enough decimals to show on which side of the limit it lies. */
    static String shownAgainst(BigDecimal value, BigDecimal limit, int leastDecimals) {
        int decimals = leastDecimals;
        while (value.setScale(decimals, RoundingMode.HALF_EVEN).compareTo(limit) != value.compareTo(limit)) {
            decimals++;
        }
        return Numbers.trimmed(value.setScale(decimals, RoundingMode.HALF_EVEN)).toPlainString();
    }

    /** Returns words such as "mean 971.20 against 960.00 (+1.17%)". */
    static String describeLoss(
            double mean, double otherMean, int decimalsOfDurations, BigDecimal loss, BigDecimal limit) {
        String sign = loss.signum() > 0 ? "+" : "";
        return "mean " + Numbers.fixed(mean, decimalsOfDurations + 2) + " against "
                + Numbers.fixed(otherMean, decimalsOfDurations + 2) + " (" + sign + shownAgainst(loss, limit, 2) + "%)";
    }
}
