package org.jssp.solver.internal.io.table;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamReader;
import org.jssp.solver.internal.io.text.HeadingWord;
import org.jssp.solver.internal.io.text.NumberText;

/** Writes the numbers of a workbook as text. One that its style shows as a time or a date counts days. */
final class CellFormats {
    private static final Pattern LITERAL =
            Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general|am/pm|(?<=s)[.,]0+");
    private static final int SECONDS_OF_A_DAY = 86_400;

    /** With fewer days, a number that shows hours is a duration. */
    private static final int FIRST_DATE = 10_000;

    /** Of a format's code, the letters that show a date or a time, and a unit that it appends. */
    private record Style(String letters, String unit) {
        static final Style PLAIN = new Style("", "");

        static Style of(String code) {
            String unit = code.replaceFirst("^[#0.,\\\\ ]+\" ?(\\p{L}+)\\.?\"$|.*", "$1");
            String bare = LITERAL.matcher(code).replaceAll("");
            String letters = bare.matches("(?s).*[0#?a-z&&[^dhmsyeg]].*") ? "" : bare.replaceAll("[^dhmsy]", "");
            return new Style(letters, !unit.isEmpty() && HeadingWord.UNIT.is(unit) ? unit : "");
        }
    }

    private final Map<String, String> customCodes = new HashMap<>();
    private final List<Style> styles = new ArrayList<>();
    boolean countsFrom1904;

    /** Takes an element of the styles. */
    boolean read(String element, XMLStreamReader xml) {
        String id = Workbook.attribute(xml, "numFmtId");
        switch (element) {
            case "numFmt" ->
                customCodes.put(id, Workbook.attribute(xml, "formatCode").toLowerCase(Locale.ROOT));
            case "cellXfs" -> styles.clear();
            case "xf" -> styles.add(Style.of(customCodes.getOrDefault(id, builtInCode(id))));
            default -> {}
        }
        return true;
    }

    private static String builtInCode(String id) {
        if (id.matches("1[89]|2[01]|3[23]|4[5-7]")) {
            return "h:mm";
        }
        return id.matches("1[4-7]|2[27-9]|3[0-6]|5[0-8]") ? "yyyy-mm-dd" : "";
    }

    /** Returns nothing unless the style shows a time, a date or a unit. */
    Optional<String> asShown(String stored, int index) {
        Style style = index < styles.size() ? styles.get(index) : Style.PLAIN;
        if (!style.unit.isEmpty()) {
            // A fourth decimal keeps 1.125 from being taken for thousands.
            return Optional.of(ofNumber(stored).replaceFirst("\\.\\d{3}$", "$0\\0") + " " + style.unit);
        }
        String code = style.letters;
        double days = code.isEmpty() ? -1 : Double.parseDouble(stored);
        long seconds = Math.round(days * SECONDS_OF_A_DAY);
        if (days < 0 || days > 3e6) {
            return Optional.empty();
        } else if (days < FIRST_DATE && code.matches("[dm]*[hs][hms]*|m{1,2}")) {
            return Optional.of(clock(seconds));
        }
        LocalDate dayZero = countsFrom1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
        return Optional.of(ofIso(dayZero.atStartOfDay().plusSeconds(seconds).toString()));
    }

    private static String clock(long seconds) {
        return String.format(Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60)
                .replaceFirst(":00$", "");
    }

    /** Takes a date, a time or a duration of ISO 8601. */
    static String ofIso(String stored) {
        if (stored.startsWith("P")) {
            return clock(Duration.parse(stored).toSeconds());
        }
        String time = stored.replaceFirst("^(1899-12-3[01])?T|Z$", "");
        return time.indexOf(':') == 2
                ? clock(Math.round(LocalTime.parse(time.replace("Z", "")).toNanoOfDay() / 1e9))
                : time.replaceFirst("T[0:.]+$", "").replace('T', ' ');
    }

    /** A whole number keeps all its digits, as it may be an id. Any other loses the noise of binary arithmetic. */
    static String ofNumber(String stored) {
        double value = Double.parseDouble(stored);
        return value >= 1e14 && value < 1e30
                ? new BigDecimal(stored).toBigInteger().toString()
                : NumberText.shown(value);
    }
}
