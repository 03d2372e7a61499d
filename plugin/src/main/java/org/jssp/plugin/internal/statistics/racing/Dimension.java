package org.jssp.plugin.internal.statistics.racing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.support.Numbers;

/** One setting that is tuned. A {@link Point} has a coordinate for it. */
public sealed interface Dimension {
    String name();

    /** Returns the JSON pointer to its value among an algorithm's settings. */
    default String pointer() {
        return "/" + name().replace('.', '/');
    }

    /** Returns when the setting has a value, or null if it always has one. */
    @Nullable
    Condition condition();

    /** Returns the value at a coordinate, as a table shows it. */
    String textAt(double coordinate);

    /** A nested setting has a value only if an earlier dimension takes this option. */
    record Condition(int dimension, int option) {}

    /** A setting with a list of options. Its coordinate is the index of an option. */
    record Choice(String name, @Nullable Condition condition, List<String> options) implements Dimension {
        @Override
        public String textAt(double coordinate) {
            return options.get((int) coordinate);
        }
    }

    /** A numeric setting. Its coordinate runs from 0 to 1. */
    record Range(
            String name,
            @Nullable Condition condition,
            BigDecimal low,
            BigDecimal high,
            boolean isWhole,
            boolean isLogarithmic)
            implements Dimension {
        /** Real values are rounded to about so many digits of the width of the range, to keep results readable. */
        private static final int DIGITS = 3;

        public BigDecimal valueAt(double coordinate) {
            if (coordinate <= 0 || coordinate >= 1) {
                return coordinate <= 0 ? low : high;
            }
            double onScale = start() + coordinate * width();
            double value = isLogarithmic ? StrictMath.exp(onScale) : onScale;
            double widthThere = isLogarithmic ? value * Math.min(width(), 9) : width();
            int decimals = isWhole ? 0 : DIGITS - (int) Math.floor(StrictMath.log10(widthThere));
            BigDecimal rounded = new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN);
            return Numbers.trimmed(rounded.max(low).min(high));
        }

        /** A value beyond an end counts as that end. */
        public double coordinateOf(BigDecimal value) {
            return (toScale(Numbers.toDouble(value.max(low).min(high))) - start()) / width();
        }

        @Override
        public String textAt(double coordinate) {
            return valueAt(coordinate).toPlainString();
        }

        private double start() {
            return toScale(Numbers.toDouble(low) - margin());
        }

        private double width() {
            return toScale(Numbers.toDouble(high) + margin()) - start();
        }

        /** Gives the whole numbers at the ends as much room as the others. */
        private double margin() {
            return isWhole ? 0.5 : 0;
        }

        private double toScale(double value) {
            return isLogarithmic ? StrictMath.log(value) : value;
        }
    }
}
