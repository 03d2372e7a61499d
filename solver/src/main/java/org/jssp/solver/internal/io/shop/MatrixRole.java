package org.jssp.solver.internal.io.shop;

import static org.jssp.solver.internal.io.text.Origin.quote;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jssp.solver.internal.io.text.HeadingWord;
import org.jssp.solver.internal.io.text.InputException;
import org.jssp.solver.internal.io.text.ReadOptions;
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

    /** Returns the parts whose label says just this role, or else all. "Times" goes before "Curing times". */
    public <T> List<T> likeliest(List<T> parts, Function<T, String> labelOf) {
        List<T> best = parts.stream()
                .filter(part -> namesJust(term(), labelOf.apply(part).replaceFirst("(?i)[_ ]?matrix$", "")))
                .toList();
        return best.isEmpty() ? parts : best;
    }

    /** Returns the likeliest part. {@code fault} makes the error for one that is as likely. */
    public <T> Optional<T> chooseAmong(
            List<T> parts, Function<T, String> labelOf, BiFunction<T, String, InputException> fault) {
        List<T> best = likeliest(parts, labelOf);
        if (best.size() > 1) {
            String first = labelOf.apply(best.get(0));
            String both = "both " + quote(first) + " and " + quote(labelOf.apply(best.get(1))) + " could hold each "
                    + term().key();
            throw fault.apply(best.get(1), both + ". Say which with " + ReadOptions.toName(term(), first));
        }
        return best.stream().findFirst();
    }

    private HeadingWord term() {
        return this == TIMES ? HeadingWord.DURATION : HeadingWord.MACHINE;
    }

    private static boolean namesJust(HeadingWord term, String label) {
        return term.names(label)
                || label.length() <= 2
                || (term == HeadingWord.MACHINE && HeadingWord.ROUTE.names(label));
    }
}
