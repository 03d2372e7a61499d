package org.jssp.solver.internal.io.shop;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.Function;
import org.jssp.solver.internal.io.text.InputException;
import org.jssp.solver.internal.io.text.IntList;
import org.jssp.solver.internal.io.text.NumberText;
import org.jssp.solver.internal.io.text.Reading;
import org.jssp.solver.internal.model.InstanceLimits;
import org.jssp.solver.internal.model.TimeScale;

/** The durations of an instance as they are read, scaled by the power of ten that makes them all whole. */
public final class Durations {
    private static final int MOST_EXACT_DECIMALS = 3;

    private final Reading reading;
    private final IntList scaled = new IntList();
    private int decimals;
    private long factor = 1;
    private long total;

    public Durations(Reading reading) {
        this.reading = reading;
    }

    /** Adds a duration, or throws the error that {@code fault} makes of the reason against it. */
    public void add(double duration, Function<String, InputException> fault) {
        if (!(duration >= 0)) {
            String problem = duration < 0 ? " is negative. Use 0 or more" : " is no number";
            throw fault.apply("the duration " + NumberText.shown(duration) + problem);
        }
        long value = duration == (int) duration ? ((int) duration) * factor : scaleFraction(duration, fault);
        total += value;
        if (total > InstanceLimits.TOTAL_DURATION) {
            throw fault.apply(tooLong(duration));
        }
        scaled.add((int) value);
    }

    private long scaleFraction(double duration, Function<String, InputException> fault) {
        if (duration > InstanceLimits.TOTAL_DURATION) {
            throw fault.apply(tooLong(duration));
        }
        BigDecimal exact = rounded(NumberText.exactly(duration));
        if (reading.options().decimals() == null && exact.scale() > MOST_EXACT_DECIMALS) {
            throw fault.apply("the duration " + exact.toPlainString()
                    + " has more than three decimals. To round all durations, set 'decimals: 3'");
        }
        while (decimals < exact.scale()) {
            if (10 * total > InstanceLimits.TOTAL_DURATION) {
                throw fault.apply(tooLong(duration));
            }
            addDecimal();
        }
        return exact.movePointRight(decimals).longValueExact();
    }

    private BigDecimal rounded(BigDecimal duration) {
        Integer wanted = reading.options().decimals();
        if (wanted == null || duration.scale() <= wanted) {
            return duration;
        }
        reading.markSimplified();
        return duration.setScale(wanted, RoundingMode.HALF_UP).stripTrailingZeros();
    }

    private void addDecimal() {
        decimals++;
        factor *= 10;
        total *= 10;
        for (int i = 0; i < scaled.size(); i++) {
            scaled.set(i, 10 * scaled.get(i));
        }
    }

    private String tooLong(double duration) {
        boolean hasDecimals = decimals > 0 || duration != Math.rint(duration);
        String fix = hasDecimals
                ? ", counted in their last decimal. Round them, as with 'decimals: 0'"
                : ". Use a coarser unit of time";
        return "with " + NumberText.shown(duration) + ", " + InstanceLimits.TOO_LONG + fix;
    }

    /** A duration changes when a later one has more decimals, so ask only after the last. */
    public int get(int index) {
        return scaled.get(index);
    }

    public TimeScale scale() {
        return new TimeScale(decimals);
    }
}
