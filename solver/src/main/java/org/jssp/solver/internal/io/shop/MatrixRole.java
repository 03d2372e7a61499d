package org.jssp.solver.internal.io.shop;

import static org.jssp.solver.internal.io.text.Origin.quote;

import java.util.stream.DoubleStream;
import org.jssp.solver.internal.io.text.HeadingWord;
import org.jssp.solver.internal.io.text.ReadOptions;
import org.jssp.solver.internal.io.text.Reading;
import org.jssp.solver.internal.io.text.TimeFactor;

/** What the label of a matrix says that it holds. */
public enum MatrixRole {
    TIMES,
    ROUTES,
    /** Something else that affects the makespan, such as setup times. */
    OTHER_FACTOR,
    UNKNOWN;

    /** The user's {@code columns} go first. Labels of one letter are those that models and papers use. */
    public static MatrixRole of(String label, ReadOptions options) {
        if (label.isEmpty()) {
            return UNKNOWN;
        } else if (isGiven(HeadingWord.DURATION, label, options)) {
            return TIMES;
        } else if (isGiven(HeadingWord.MACHINE, label, options) || isGiven(HeadingWord.ROUTE, label, options)) {
            return ROUTES;
        } else if (options.ignores(label)) {
            return OTHER_FACTOR;
        } else if (TimeFactor.isPlainTime(label) || HeadingWord.DURATION.is(label) || label.matches("(?i)[pdt]")) {
            return options.columns().containsKey(HeadingWord.DURATION) ? OTHER_FACTOR : TIMES;
        } else if (TimeFactor.namedIn(label).isPresent()) {
            return OTHER_FACTOR;
        }
        boolean namesRoutes = HeadingWord.MACHINE.occursIn(label)
                || HeadingWord.ROUTE.occursIn(label)
                || HeadingWord.STEP.is(label)
                || label.matches("(?i)m|ms|mchs?|order|sigma");
        return namesRoutes && !options.columns().containsKey(HeadingWord.MACHINE) ? ROUTES : UNKNOWN;
    }

    private static boolean isGiven(HeadingWord term, String label, ReadOptions options) {
        String given = options.columns().get(term);
        return given != null && HeadingWord.isSameHeading(given, label);
    }

    /** Returns the error's text for two matrices that both have this role. */
    public String describeRivals(String first, String second) {
        String key = (this == TIMES ? HeadingWord.DURATION : HeadingWord.MACHINE).key();
        return "both " + quote(first) + " and " + quote(second) + " could hold each " + key
                + ". Say which with 'columns: {" + key + ": " + first + "}'";
    }

    /** Warns that a matrix is not read, unless its values change nothing. */
    public static void leaveOut(String label, DoubleStream values, int line, Reading reading) {
        TimeFactor factor = TimeFactor.namedIn(label).orElse(TimeFactor.OTHER_TIME);
        if (!values.allMatch(value -> Double.isNaN(value) || factor.isNeutral(value))) {
            reading.leaveOut(label, line, -1, factor.describeLeftOut("part", label));
        }
    }
}
