package org.jssp.solver.internal.io.text;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Something that affects the makespan, and that a job shop has no place for. To leave it out changes the problem. */
public enum TimeFactor {
    SETUP(HeadingWord.SETUP, "setup times"),
    RELEASE(HeadingWord.RELEASE, "release times"),
    DELAY(HeadingWord.DELAY, "transport or waiting times"),
    ALTERNATIVE(HeadingWord.ALTERNATIVE, "alternative machines"),
    CAPACITY(HeadingWord.CAPACITY, "capacities or speeds"),
    QUANTITY(HeadingWord.QUANTITY, "a quantity"),
    START(HeadingWord.START, "fixed or planned start times"),
    DEADLINE(HeadingWord.DEADLINE, "deadlines"),
    CALENDAR(HeadingWord.CALENDAR, "shifts or breaks"),
    LINK(HeadingWord.PREDECESSOR, "links to a predecessor"),
    RULE(HeadingWord.RULE, "a rule of another problem"),
    RESOURCE(HeadingWord.RESOURCE, "a second resource, such as operators or tools"),
    STATUS(HeadingWord.STATUS, "the status of the work"),
    OTHER_TIME(HeadingWord.TIME, "further times");

    private final HeadingWord term;
    public final String description;

    TimeFactor(HeadingWord term, String description) {
        this.term = term;
        this.description = description;
    }

    /** Returns what a heading seems to stand for, among the factors that could be mistaken for the durations. */
    public static Optional<TimeFactor> namedIn(String heading) {
        return firstIn(heading, Stream.of(SETUP, RELEASE, DELAY, ALTERNATIVE, CAPACITY, QUANTITY, OTHER_TIME));
    }

    /** Returns what the heading of a part that is not read seems to stand for. */
    public static Optional<TimeFactor> ofUnread(String heading) {
        return firstIn(heading, Stream.concat(Stream.of(RULE, CALENDAR), Stream.of(values())));
    }

    private static Optional<TimeFactor> firstIn(String heading, Stream<TimeFactor> factors) {
        return factors.filter(factor -> factor.term.occursIn(heading))
                .findFirst()
                .filter(factor -> factor != OTHER_TIME
                        || !(HeadingWord.HARMLESS.occursIn(heading) || DEADLINE.term.occursIn(heading)));
    }

    /** Tells whether a heading speaks of time, and of no other factor, so that it could be that of the durations. */
    public static boolean isPlainTime(String heading) {
        return namedIn(heading).equals(Optional.of(OTHER_TIME));
    }

    /** Tells whether its words leave no doubt, so that it counts even within a remark, and in code that is not run. */
    public boolean isUnmistakable() {
        return Set.of(SETUP, RELEASE, DELAY, ALTERNATIVE, CAPACITY, RULE, CALENDAR)
                .contains(this);
    }

    /** Tells whether a value changes nothing, as a setup time of 0 does. */
    public boolean isNeutral(double value) {
        return this != ALTERNATIVE
                && this != START
                && this != RESOURCE
                && value == (this == CAPACITY || this == QUANTITY ? 1 : 0);
    }
}
