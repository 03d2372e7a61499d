package org.jssp.solver.internal.io.text;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds jobs or machines by the labels that another file, or another part of one, gives them. */
public final class Labels {
    private static final Pattern NUMBERED = Pattern.compile("[\\p{L}\\h_#.-]*?(\\d{1,9})(?:\\.0)?");
    private static final Pattern PUNCTUATION =
            Pattern.compile("(?<!\\d)[^\\p{L}\\p{M}\\p{N}]+|[^\\p{L}\\p{M}\\p{N}]+(?!\\d)");
    private static final Pattern UP_TO_A_NUMERAL = Pattern.compile("\\P{No}+");
    private static final Pattern LEADING_ZEROS = Pattern.compile("(?<![\\d.,])0+(?=\\d)");

    private final Function<String, @Nullable Integer> lookup;

    private Labels(Function<String, @Nullable Integer> lookup) {
        this.lookup = lookup;
    }

    /** Normalises a name: spreadsheets write it as 3 or 3.0, in wide digits, and with accents composed or not. */
    public static String tidy(String cell) {
        boolean isWholeWithPoint = cell.endsWith(".0") && cell.matches("\\d+\\.0");
        String name = isWholeWithPoint ? cell.substring(0, cell.length() - 2) : cell;
        return Character.isDigit(cell.charAt(0)) ? foldWidth(name) : Normalizer.normalize(name, Normalizer.Form.NFC);
    }

    /** Makes wide letters and digits plain. Signs such as ² and ½ stay, as they are no digits. */
    public static String foldWidth(String text) {
        return Normalizer.isNormalized(text, Normalizer.Form.NFKC)
                ? text
                : UP_TO_A_NUMERAL
                        .matcher(text)
                        .replaceAll(part ->
                                Matcher.quoteReplacement(Normalizer.normalize(part.group(), Normalizer.Form.NFKC)));
    }

    /** Drops what may be a typo: case, width, punctuation and leading zeros. 1-11 and 11-1 stay apart. */
    public static String loosely(String name) {
        if (NumberText.isPlain(name) && name.charAt(0) != '0') {
            return name;
        }
        String folded = foldWidth(name).toUpperCase(Locale.ROOT);
        String bare = LEADING_ZEROS
                .matcher(PUNCTUATION.matcher(folded).replaceAll(""))
                .replaceAll("");
        return bare.isEmpty() ? name : bare;
    }

    /** Returns the number in a label such as 3, M3 or job_3. */
    public static OptionalInt numberIn(String label) {
        Matcher numbered = NUMBERED.matcher(label);
        return numbered.matches() ? OptionalInt.of(Integer.parseInt(numbered.group(1))) : OptionalInt.empty();
    }

    /**
     * Matches labels to names: exactly, {@link #loosely}, or by their numbers counted from 0 or from 1. The first way
     * that leaves the fewest labels unknown is chosen.
     */
    public static Labels matching(List<String> names, Collection<String> labels) {
        Map<String, Integer> exact = index(names, name -> name);
        // Our own CSV has an apostrophe before a name that a spreadsheet would take for a formula.
        Labels same = new Labels(
                label -> exact.getOrDefault(label, label.startsWith("'") ? exact.get(label.substring(1)) : null));
        if (same.unknownAmong(labels) == 0) {
            return same;
        }
        Map<String, Integer> loose = index(names, Labels::loosely);
        Map<Integer, Integer> byNumber = index(names, name -> numberIn(name).orElse(-2));
        List<Labels> ways = new ArrayList<>(List.of(same));
        if (loose.size() == names.size()) {
            ways.add(new Labels(label -> loose.get(loosely(label))));
        }
        if (byNumber.size() == names.size() && !byNumber.containsKey(-2)) {
            ways.add(byNumber(byNumber, 0));
            boolean labelsHaveZero =
                    labels.stream().anyMatch(label -> numberIn(label).orElse(-1) == 0);
            if (labelsHaveZero != byNumber.containsKey(0)) {
                ways.add(byNumber(byNumber, labelsHaveZero ? 1 : -1));
            }
        }
        return Collections.min(ways, Comparator.comparingLong(way -> way.unknownAmong(labels)));
    }

    /** Reads the number in each label as a place in a list, counted from {@code first}. */
    public static Labels byPlace(int count, int first) {
        return new Labels(label -> {
            int place = numberIn(label).orElse(-1) - first;
            return place >= 0 && place < count ? Integer.valueOf(place) : null;
        });
    }

    private static Labels byNumber(Map<Integer, Integer> indexes, int shift) {
        return new Labels(label -> {
            OptionalInt number = numberIn(label);
            return number.isPresent() ? indexes.get(number.getAsInt() + shift) : null;
        });
    }

    private static <K> Map<K, Integer> index(List<String> names, Function<String, K> key) {
        Map<K, Integer> indexes = new HashMap<>();
        for (int i = 0; i < names.size(); i++) {
            indexes.putIfAbsent(key.apply(names.get(i)), i);
        }
        return indexes;
    }

    public long unknownAmong(Collection<String> labels) {
        return labels.stream().filter(label -> lookup.apply(label) == null).count();
    }

    public Optional<Integer> indexOf(String label) {
        return Optional.ofNullable(lookup.apply(label));
    }
}
