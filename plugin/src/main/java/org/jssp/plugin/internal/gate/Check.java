package org.jssp.plugin.internal.gate;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Map;
import org.jssp.plugin.internal.support.Numbers;

/**
 * One demand on the results, and whether they meet it.
 *
 * @param instance {@link #ALL} for a test across instances
 * @param detail the finding in words, with value and limit
 * @param evidence the figures of a statistical test, by name
 */
public record Check(
        String instance,
        String algorithm,
        String metric,
        BigDecimal limit,
        double actual,
        Status status,
        String detail,
        Map<String, Object> evidence) {
    public static final String ALL = "*";

    /** An undecided check is an error: the runs could not have failed it. */
    public enum Status {
        UNDECIDED,
        MISSED,
        PASSED
    }

    public boolean passed() {
        return status == Status.PASSED;
    }

    public String where() {
        return instance.equals(ALL) ? "all instances" : instance;
    }

    public String who() {
        return algorithm.equals(ALL) && metric.equals(Verdict.STRICT) ? "all algorithms" : algorithm;
    }

    public String message() {
        return where() + " / " + who() + ": " + detail;
    }

    /** Returns a value with enough decimals to show on which side of the limit it lies. */
    static String shownAgainst(BigDecimal value, BigDecimal limit) {
        int decimals = 2;
        while (value.setScale(decimals, RoundingMode.HALF_EVEN).compareTo(limit) != value.compareTo(limit)) {
            decimals++;
        }
        return Numbers.trimmed(value.setScale(decimals, RoundingMode.HALF_EVEN)).toPlainString();
    }

    /** Converts by way of text, as {@link BigDecimal#doubleValue} rounds differently on different JDKs. */
    static double toDouble(BigDecimal value) {
        return Double.parseDouble(value.toString());
    }
}
