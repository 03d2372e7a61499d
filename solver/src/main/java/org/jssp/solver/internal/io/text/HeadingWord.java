package org.jssp.solver.internal.io.text;

import static java.util.Objects.requireNonNull;
import static org.jssp.solver.internal.io.text.Origin.shortened;

import java.io.BufferedReader;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a heading or a label can stand for. The words for each, in many languages, are in {@code vocabulary.txt}. */
public enum HeadingWord {
    JOB,
    STEP,
    TASK,
    MACHINE,
    DURATION,
    START,
    END,
    ROUTE,
    PREDECESSOR,
    SUCCESSOR,
    AFFIX,
    NAME,
    UNIT,
    TOTAL,
    SETUP,
    QUANTITY,
    RELEASE,
    DELAY,
    ALTERNATIVE,
    CAPACITY,
    TIME,
    TIME_UNIT,
    RESOURCE,
    STATUS,
    DEADLINE,
    CALENDAR,
    RULE,
    ENABLED,
    LIMIT,
    HARMLESS,
    REMARK,
    FILLER;

    /** The rank of a heading that does not name the term. */
    private static final int NO_RANK = Integer.MAX_VALUE;

    private static final Pattern BRACKETED = Pattern.compile("[(\\[（【].*[)\\]）】]");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{M}]+|(?<=\\p{Ll})(?=\\p{Lu})");

    /** A shorter word in Latin or Cyrillic letters must stand alone, so that "lag" is not found in "flag". */
    private static final int SHORTEST_PART_OF_A_WORD = 6;

    /** Loads the words when they are first needed. Each maps to its place in the list. */
    private static final class Vocabulary {
        static final Map<HeadingWord, Map<String, Integer>> WORDS = load();

        private static Map<HeadingWord, Map<String, Integer>> load() {
            Map<HeadingWord, Map<String, Integer>> all = new EnumMap<>(HeadingWord.class);
            TextFile file = new TextFile(
                    "vocabulary.txt", () -> requireNonNull(HeadingWord.class.getResourceAsStream("vocabulary.txt")));
            for (String line :
                    file.parse(text -> new BufferedReader(text).lines().toList())) {
                if (!line.isBlank() && !line.startsWith("#")) {
                    String[] sides = line.split(":", 2);
                    Map<String, Integer> words = all.computeIfAbsent(valueOf(sides[0]), unused -> new HashMap<>());
                    for (String word : sides[1].split(",", -1)) {
                        words.putIfAbsent(letters(word), words.size());
                    }
                }
            }
            return all;
        }
    }

    private Map<String, Integer> words() {
        return requireNonNull(Vocabulary.WORDS.get(this));
    }

    /** Keeps only the letters, in lower case and without accents. N° becomes "no". */
    private static String letters(String text) {
        String shortText = shortened(text).replace('°', 'o');
        StringBuilder letters = new StringBuilder();
        for (char c : Normalizer.normalize(shortText, Normalizer.Form.NFKD).toCharArray()) {
            if (c == 'ß') {
                letters.append("ss");
            } else if (Character.isLetter(c)) {
                letters.append(Character.toLowerCase(Character.toUpperCase(c)));
            }
        }
        return letters.toString();
    }

    /** Tells whether a heading that a user typed means this one of a file. */
    public static boolean isSameHeading(String typed, String heading) {
        return loosely(typed).equalsIgnoreCase(loosely(heading));
    }

    private static String loosely(String heading) {
        return Normalizer.normalize(heading, Normalizer.Form.NFKC).replaceAll("[\\h\\v_]+", "");
    }

    /** Returns the term as a key of {@code columns}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Tells whether the text is just one of the words. */
    public boolean is(String text) {
        return words().containsKey(letters(text));
    }

    public boolean names(String heading) {
        return rank(heading) != NO_RANK;
    }

    /** Tells whether a heading speaks of predecessors or successors. */
    public static boolean namesLinks(String heading) {
        return PREDECESSOR.occursIn(heading) || SUCCESSOR.names(heading);
    }

    /**
     * Returns how well a heading names this term, lower being better. A unit in brackets does not count, and nor does a
     * word such as "ID" before or after the term.
     */
    public int rank(String heading) {
        String plain = letters(BRACKETED.matcher(shortened(heading)).replaceAll(""));
        int best = NO_RANK;
        for (int cut = 1; cut <= plain.length(); cut++) {
            String head = plain.substring(0, cut);
            String tail = plain.substring(cut);
            Integer first = words().get(head);
            Integer last = words().get(tail);
            if (first != null && isSuffix(tail)) {
                best = Math.min(best, rankWith(first, tail));
            }
            if (last != null && isPrefix(head)) {
                best = Math.min(best, rankWith(last, head));
            }
        }
        return best;
    }

    /** Of "Job", "Job ID" and "Job name", the first is the best and the last the worst. */
    private static int rankWith(int place, String affix) {
        return 100 * place + (NAME.words().containsKey(affix) ? 99 : affix.length());
    }

    private static boolean isSuffix(String text) {
        String unit = text.startsWith("in") || text.startsWith("en") ? text.substring(2) : text;
        return text.isEmpty()
                || AFFIX.words().containsKey(text)
                || NAME.words().containsKey(text)
                || UNIT.words().containsKey(unit);
    }

    /** A single letter is no prefix, or "stop" would be "s" and "top". */
    private static boolean isPrefix(String text) {
        String word = text.endsWith("de") && text.length() > 2 ? text.substring(0, text.length() - 2) : text;
        boolean isAffix = AFFIX.words().containsKey(word)
                || AFFIX.words().containsKey(text)
                || NAME.words().containsKey(word);
        return isAffix && text.length() > 1 && !text.equals("es");
    }

    /** Tells whether one of the words stands anywhere in the text. */
    public boolean occursIn(String text) {
        List<String> parts = wordsIn(text);
        for (int i = 0; i < parts.size(); i++) {
            String withNext = parts.get(i) + (i + 1 < parts.size() ? parts.get(i + 1) : "");
            if (hasWordOrPlural(parts.get(i)) || hasWordOrPlural(withNext)) {
                return true;
            }
        }
        String whole = String.join("", parts);
        return words().keySet().stream().anyMatch(word -> mayBePartOfAWord(word) && whole.contains(word));
    }

    private static List<String> wordsIn(String text) {
        return BETWEEN_WORDS
                .splitAsStream(shortened(text))
                .map(HeadingWord::letters)
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** Tells whether a heading is plainly that of a remark. "Customer name" is, and "Weight limit" is not. */
    public static boolean isRemark(String heading) {
        List<String> rest =
                new ArrayList<>(wordsIn(BRACKETED.matcher(shortened(heading)).replaceAll("")));
        boolean hasRemark = rest.removeIf(word -> REMARK.hasWordOrPlural(word) || HARMLESS.hasWordOrPlural(word));
        rest.removeIf(word ->
                Stream.of(FILLER, AFFIX, NAME, UNIT, JOB, TASK, MACHINE).anyMatch(term -> term.hasWordOrPlural(word)));
        return (hasRemark && rest.isEmpty())
                || REMARK.names(heading)
                || HARMLESS.names(heading)
                || TOTAL.names(heading);
    }

    /** Tells whether a heading ends in a word such as "ID" or "name", or is just that. */
    public static boolean isIdentifier(String heading) {
        String last =
                wordsIn(heading).stream().reduce("", (earlier, later) -> later).replaceFirst("(?<=id|name)s$", "");
        return heading.endsWith("#")
                || NAME.is(last)
                || (last.length() > 1 && AFFIX.is(last))
                || last.matches(".+(nummer|nr|[号號名称])");
    }

    /** Returns what a label such as {@code n_jobs} or {@code nbMchs} counts. */
    public static String counted(String label) {
        return label.replaceFirst(
                "(?i)^(total|number|num|nb|nr|no|n)[_. ]*(of[_ ]?)?(?=\\p{L}{2})|[_ ]?(count|num)$", "");
    }

    private boolean hasWordOrPlural(String word) {
        boolean mayBePlural = word.length() > 4 && word.endsWith("s");
        return words().containsKey(word) || (mayBePlural && words().containsKey(word.substring(0, word.length() - 1)));
    }

    /** East Asian scripts put no space between words, and German joins "zeit" to anything. */
    private static boolean mayBePartOfAWord(String word) {
        boolean isEastAsian = word.charAt(0) >= '\u1100';
        return word.length() >= SHORTEST_PART_OF_A_WORD
                || (isEastAsian && word.length() > 1)
                || word.equals("zeit")
                || word.equals("setup");
    }
}
