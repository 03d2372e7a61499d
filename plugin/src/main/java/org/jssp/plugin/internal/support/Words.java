package org.jssp.plugin.internal.support;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The words of a command line or of a message. */
public final class Words {
    private static final Pattern WORD = Pattern.compile("(?:[^\\s\"']|\"[^\"]*\"|'[^']*')++");
    private static final Pattern NEEDS_NO_QUOTES = Pattern.compile("[\\p{L}\\d_@+=:,./-]+");

    private static final int MOST_LISTED = 5;

    private Words() {}

    /** Splits text at the spaces that stand outside quotes, and drops the quotes. No shell is involved. */
    public static List<String> split(String text) {
        return WORD.matcher(text)
                .results()
                .map(word -> word.group().replaceAll("\"([^\"]*)\"|'([^']*)'", "$1$2"))
                .toList();
    }

    /** Returns a word as it must be typed. Double quotes are preferred, because they also work on Windows. */
    public static String quoted(String word) {
        if (NEEDS_NO_QUOTES.matcher(word).matches()) {
            return word;
        }
        boolean shellWouldExpand = word.chars().anyMatch(c -> "$`\"!".indexOf(c) >= 0);
        return shellWouldExpand ? "'" + word.replace("'", "'\\''") + "'" : "\"" + word + "\"";
    }

    /** Lists the first few items, and says how many more there are. */
    public static String some(Collection<?> items) {
        String first = items.stream().limit(MOST_LISTED).map(String::valueOf).collect(joining(", "));
        return items.size() <= MOST_LISTED
                ? first
                : String.format(Locale.ROOT, "%s and %,d more", first, items.size() - MOST_LISTED);
    }
}
