package org.jssp.plugin.internal.support;

import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.util.Collection;
import org.jssp.solver.internal.settings.SettingText;

/** Parts of messages. */
public final class Phrases {
    private static final int MOST_LISTED = 5;
    private static final int LONGEST_QUOTE = 80;

    private Phrases() {}

    /** Lists the first few items, and says how many more there are. */
    public static String firstFew(Collection<?> items) {
        return first(MOST_LISTED, items);
    }

    public static String first(int most, Collection<?> items) {
        String first = items.stream().limit(most).map(String::valueOf).collect(joining(", "));
        return items.size() <= most ? first : first + " and " + Numbers.grouped(items.size() - most) + " more";
    }

    /** Returns an enum constant as a spec writes it. */
    public static String asInSpec(Enum<?> constant) {
        return SettingText.nameOf(constant);
    }

    /** Returns a time as a spec writes it. */
    public static String asInSpec(Duration time) {
        return time.toMillis() % 1000 == 0 ? time.toSeconds() + "s" : time.toMillis() + "ms";
    }

    /** Cuts text that would swamp a message. */
    public static String shortened(String text) {
        return text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    }

    /** Shortens a stranger's text, and replaces the characters that would steer a terminal. */
    public static String printable(String text) {
        return withoutControls(text.length() > 2 * LONGEST_QUOTE ? text.substring(0, 2 * LONGEST_QUOTE) + "..." : text);
    }

    public static String withoutControls(String text) {
        return text.replaceAll("\\p{Cc}", "?");
    }

    /** Keeps lines and tabs. Any other control character in a user's name could steer the terminal. */
    public static String forATerminal(String text) {
        return text.replaceAll("[\\p{Cc}&&[^\\t\\r\\n]]", "?");
    }
}
