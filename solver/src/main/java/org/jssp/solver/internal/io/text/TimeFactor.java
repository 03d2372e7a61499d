package org.jssp.solver.internal.io.text;

import java.util.Optional;

/** Something that affects the makespan, and that a job shop has no place for. To leave it out changes the problem. */
public enum TimeFactor {
    SETUP(HeadingWord.SETUP, "setup times", 0),
    RELEASE(HeadingWord.RELEASE, "release times", 0),
    DELAY(HeadingWord.DELAY, "transport or waiting times", 0),
    ALTERNATIVE(HeadingWord.ALTERNATIVE, "alternative machines", Double.NaN),
    CAPACITY(HeadingWord.CAPACITY, "capacities or speeds", 1),
    QUANTITY(HeadingWord.QUANTITY, "a quantity", 1),
    OTHER_TIME(HeadingWord.TIME, "further times", 0);

    private final HeadingWord term;
    private final String description;
    private final double neutral;

    TimeFactor(HeadingWord term, String description, double neutral) {
        this.term = term;
        this.description = description;
        this.neutral = neutral;
    }

    /** Returns what a heading or a label seems to stand for. */
    public static Optional<TimeFactor> namedIn(String heading) {
        for (TimeFactor factor : values()) {
            boolean isOverruled = factor == OTHER_TIME && HeadingWord.HARMLESS.occursIn(heading);
            if (factor.term.occursIn(heading) && !isOverruled) {
                return Optional.of(factor);
            }
        }
        return Optional.empty();
    }

    /** Tells whether a heading speaks of time, and of no other factor, so that it could be that of the durations. */
    public static boolean isPlainTime(String heading) {
        return namedIn(heading).equals(Optional.of(OTHER_TIME));
    }

    /** Tells whether a value changes nothing, as a setup time of 0 does. */
    public boolean isNeutral(double value) {
        return value == neutral;
    }

    /** Returns the warning that a part of the file is not read. {@code what} is its kind, such as "column". */
    public String describeLeftOut(String what, String name) {

        String use = switch (what.equals("column") ? this : OTHER_TIME) {
            case SETUP -> "To add them to the durations, set " + ReadOptions.toName(HeadingWord.SETUP, name) + ". ";
            case QUANTITY ->
                "If the durations are for one piece, set " + ReadOptions.toName(HeadingWord.QUANTITY, name) + ". ";
            default -> "";
        };
        return "the " + what + " " + Origin.quote(name) + " seems to hold " + description
                + ", and is left out. So the makespan may be that of another shop. " + use
                + "To leave it out without this warning, set " + ReadOptions.toIgnore(name);
    }
}
