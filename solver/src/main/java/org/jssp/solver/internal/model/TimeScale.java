package org.jssp.solver.internal.model;

import java.math.BigDecimal;

/**
 * How an instance's whole numbers relate to the times in its file. Algorithms see each time multiplied by ten to the
 * power of {@code decimals}. Users see the file's own unit.
 */
public record TimeScale(int decimals) {
    public static final TimeScale WHOLE = new TimeScale(0);

    public BigDecimal toTime(long scaled) {
        BigDecimal time = BigDecimal.valueOf(scaled, decimals).stripTrailingZeros();
        return time.scale() < 0 ? time.setScale(0) : time;
    }

    public BigDecimal toTime(BigDecimal scaled) {
        return scaled.scaleByPowerOfTen(-decimals);
    }

    public double toTime(double scaled) {
        return scaled / BigDecimal.TEN.pow(decimals).longValueExact();
    }

    public BigDecimal toScaled(BigDecimal time) {
        return time.movePointRight(decimals);
    }

    /** Returns a time as the file would write it. */
    public String format(long scaled) {
        return decimals == 0 ? Long.toString(scaled) : toTime(scaled).toPlainString();
    }

    /** Returns the largest of the instance's whole numbers that does not exceed a time. */
    public int toScaledAtMost(BigDecimal time) {
        return toScaled(time).min(BigDecimal.valueOf(Integer.MAX_VALUE)).intValue();
    }

    /** Says what every time is, in words such as "a multiple of 0.1". */
    public String describeUnit() {
        return decimals == 0 ? "a whole number" : "a multiple of " + format(1);
    }
}
