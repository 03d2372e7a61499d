package org.jssp.plugin.internal.support;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Makes short, distinct file names of letters and digits from users' names, so that none can leave its folder. */
public final class FileNames {
    private static final Pattern DEVICE_ON_WINDOWS = Pattern.compile("(?i)con|prn|aux|nul|(com|lpt)\\d");

    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
    private static final Pattern NOT_IN_A_NAME = Pattern.compile("[^A-Za-z0-9_]+");
    private static final Pattern NO_LETTER = Pattern.compile("[^\\p{L}\\p{M}0-9_]+|[\\x{10000}-\\x{10FFFF}]+");
    private static final Pattern OUTER_HYPHENS = Pattern.compile("^-|-$");

    private final Map<String, String> byName = new HashMap<>();
    private final Map<String, Integer> clashes = new HashMap<>();
    private final Set<String> taken = new HashSet<>();
    private boolean keepsAnyScript;

    /** Keeps the letters of a name that has no Latin ones, if this system can have them in a file's name. */
    public static FileNames inAnyScript() {
        FileNames names = new FileNames();
        names.keepsAnyScript = true;
        return names;
    }

    /** Returns the same file name whenever it is given the same name. */
    public String of(String name) {
        return byName.computeIfAbsent(name, this::another);
    }

    /** Returns a file name that it has not given before. */
    public String another(String name) {
        String unaccented =
                ACCENTS.matcher(Normalizer.normalize(name, Normalizer.Form.NFD)).replaceAll("");
        boolean keepsLetters = keepsAnyScript
                && unaccented.chars().noneMatch(c -> c < 128 && Character.isLetter(c))
                && Platform.canPass(name);
        String hyphenated = keepsLetters
                ? NO_LETTER
                        .matcher(Normalizer.normalize(name, Normalizer.Form.NFC))
                        .replaceAll("-")
                : NOT_IN_A_NAME.matcher(unaccented).replaceAll("-");
        String plain = OUTER_HYPHENS.matcher(hyphenated).replaceAll("");
        String stem = plain.isEmpty() ? "x" : plain.substring(0, Math.min(60, plain.length()));
        String free = stem;
        while (DEVICE_ON_WINDOWS.matcher(free).matches() || !taken.add(free.toLowerCase(Locale.ROOT))) {
            free = stem + "-" + (clashes.merge(stem, 1, Integer::sum) + 1);
        }
        return free;
    }
}
