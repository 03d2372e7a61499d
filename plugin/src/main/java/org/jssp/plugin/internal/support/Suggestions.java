package org.jssp.plugin.internal.support;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Guesses what a misspelt name was meant to be. */
public final class Suggestions {
    private Suggestions() {}

    /** Returns a sentence with the nearest name, or with all names if none is near and they are few. */
    public static String sentence(String wrong, Collection<String> names) {
        String typed = wrong.substring(0, Math.min(80, wrong.length())).toLowerCase(Locale.ROOT);
        ToIntFunction<String> distance = name -> distance(typed, name.toLowerCase(Locale.ROOT));
        Optional<String> nearest = names.stream()
                .min(Comparator.comparingInt(distance)
                        .thenComparingInt(name -> -Arrays.mismatch((typed + "\0").toCharArray(), name.toCharArray()))
                        .thenComparingInt(name -> Math.abs(name.compareTo(typed))));
        if (nearest.isPresent()
                && (distance.applyAsInt(nearest.get()) <= Math.max(2, typed.length() / 3)
                        || (typed.length() > 2 && nearest.get().startsWith(typed)))) {
            return "Did you mean '" + nearest.get() + "'?";
        }
        return names.isEmpty() || names.size() > 30 ? "" : "Expected one of: " + String.join(", ", names) + ".";
    }

    /** Levenshtein's edit distance. */
    private static int distance(String first, String second) {
        int[] row = IntStream.rangeClosed(0, second.length()).toArray();
        for (int i = 1; i <= first.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j < row.length; j++) {
                int replaced = diagonal + (first.charAt(i - 1) == second.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
            }
        }
        return row[second.length()];
    }
}
