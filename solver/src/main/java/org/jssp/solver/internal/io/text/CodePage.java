package org.jssp.solver.internal.io.text;

import java.nio.charset.Charset;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * The encoding of a text that is neither UTF-8 nor UTF-16.
 *
 * @param isGuess false where the user named it, or the header proves it
 */
public record CodePage(Charset charset, boolean isGuess) {
    static final Charset WESTERN = Charset.forName("windows-1252");

    private static final List<String> COMMON = List.of(
            "windows-1250",
            "windows-1251",
            "windows-1253",
            "windows-1254",
            "GB18030",
            "x-windows-950",
            "windows-31j",
            "EUC-JP",
            "x-windows-949",
            "KOI8-R",
            "IBM866",
            "IBM850",
            "x-MacRoman");

    /** Letters that Western, Central European and Turkish Windows all write with the same bytes. */
    private static final Pattern SURELY_WESTERN = Pattern.compile("[\\p{ASCII}\u00a0äöüßéâáíóúôîçëÄÖÜÉÂÁÍÓÚÔÎÇË°–’]*");

    private static final Pattern THREE_ODD_BYTES = Pattern.compile("\\P{ASCII}{3}");
    private static final List<HeadingWord> IN_HEADERS = List.of(
            HeadingWord.JOB,
            HeadingWord.STEP,
            HeadingWord.TASK,
            HeadingWord.MACHINE,
            HeadingWord.DURATION,
            HeadingWord.START,
            HeadingWord.ROUTE);

    /** Guesses from the first bytes of a file. The library is weak on little text, so known headings go first. */
    static CodePage of(byte[] head) {
        CodePage best = new CodePage(WESTERN, true);
        int mostKnown = knownHeadings(head, WESTERN);
        for (String name : COMMON) {
            int known = Charset.isSupported(name) ? knownHeadings(head, Charset.forName(name)) : 0;
            if (known > mostKnown) {
                mostKnown = known;
                best = new CodePage(Charset.forName(name), false);
            }
        }
        boolean looksWestern =
                !THREE_ODD_BYTES.matcher(new String(head, WESTERN)).find();
        return best.isGuess && !looksWestern ? new CodePage(detect(head), true) : best;
    }

    private static int knownHeadings(byte[] head, Charset charset) {
        String firstLines = new String(head, 0, Math.min(head.length, 1000), charset);
        Set<HeadingWord> known = EnumSet.noneOf(HeadingWord.class);
        for (String cell : firstLines.split("[,;\t|\r\n]", 60)) {
            if (cell.indexOf('\uFFFD') < 0 && cell.chars().anyMatch(c -> c > 127 && Character.isLetter(c))) {
                IN_HEADERS.stream().filter(term -> term.names(cell)).forEach(known::add);
            }
        }
        return known.size();
    }

    private static Charset detect(byte[] head) {
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(head);
        detector.dataEnd();
        String name = detector.getDetectedCharset();
        if (name == null || !Charset.isSupported(name) || name.startsWith("UTF")) {
            return WESTERN;
        }
        // Two names that lose the same bytes would become one.
        Charset detected = Charset.forName(name);
        long lost =
                new String(head, detected).chars().filter(c -> c == '\uFFFD').count();
        return lost <= 1 ? detected : WESTERN;
    }

    /** Tells whether the name would read the same under any likely guess. */
    boolean isSafeFor(String name) {
        long plain = name.chars().filter(c -> c < 128).count();
        if (!isGuess || plain == name.length()) {
            return true;
        }
        return charset.equals(WESTERN)
                && 2 * plain >= name.length()
                && SURELY_WESTERN.matcher(name).matches();
    }

    /** Finds an encoding by a common name. Where Windows has a superset under that name, that one is returned. */
    public static Optional<Charset> named(String name) {
        String plain = name.strip().toLowerCase(Locale.ROOT).replaceAll("[ _]", "-");
        String number = switch (plain) {
            case "shift-jis", "shiftjis", "sjis" -> "932";
            case "gb2312" -> "936";
            case "euc-kr", "euckr" -> "949";
            case "big5" -> "950";
            default -> plain.replaceFirst("^(cp|windows|win|ms)-?(?=\\d+$)", "");
        };
        Stream<String> spellings = Stream.of(
                "windows-" + number,
                "ms" + number,
                "cp" + number,
                name.strip(),
                plain.replaceFirst("-(sig|bom)$", ""),
                plain.replace("-", ""));
        return spellings
                .filter(spelling -> spelling.matches("[a-zA-Z\\d][\\w.:+-]*") && Charset.isSupported(spelling))
                .findFirst()
                .map(Charset::forName);
    }
}
