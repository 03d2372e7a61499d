package org.jssp.plugin.internal.report.table;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Writes a table for LaTeX with booktabs. The output is ASCII, so pdflatex needs no further package. */
public final class LatexWriter {
    private static final Map<Character, String> NAMED = Map.ofEntries(
            Map.entry('\\', "\\textbackslash{}"),
            Map.entry('~', "\\textasciitilde{}"),
            Map.entry('^', "\\textasciicircum{}"),
            Map.entry('<', "\\textless{}"),
            Map.entry('>', "\\textgreater{}"),
            Map.entry('|', "\\textbar{}"),
            Map.entry('"', "\\texttt{\\char34}"),
            Map.entry('†', "$^\\dagger$"),
            Map.entry('ß', "\\ss{}"),
            Map.entry('ø', "\\o{}"),
            Map.entry('Ø', "\\O{}"),
            Map.entry('ł', "\\l{}"),
            Map.entry('Ł', "\\L{}"),
            Map.entry('æ', "\\ae{}"),
            Map.entry('ı', "\\i{}"),
            Map.entry('–', "--"),
            Map.entry('—', "---"),
            Map.entry('’', "'"),
            Map.entry('×', "$\\times$"),
            Map.entry('α', "$\\alpha$"),
            Map.entry('β', "$\\beta$"),
            Map.entry('γ', "$\\gamma$"),
            Map.entry('δ', "$\\delta$"),
            Map.entry('λ', "$\\lambda$"),
            Map.entry('μ', "$\\mu$"),
            Map.entry('σ', "$\\sigma$"));
    /** The combining accents. {@link #ACCENT_COMMANDS} has the LaTeX command for each at the same index. */
    private static final String ACCENTS = "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327";

    private static final String ACCENT_COMMANDS = "`'^~=u.\"rHvc";

    private LatexWriter() {}

    public static String of(Table table) {
        String alignments = table.columns().stream()
                .map(column -> column.numeric() ? "r" : "l")
                .collect(joining());
        StringBuilder out = new StringBuilder("% Needs \\usepackage{booktabs}.\n");
        out.append("\\begin{tabular}{").append(alignments).append("}\n\\toprule\n");
        out.append(line(table.columns().stream().map(column -> escape(column.title()))))
                .append("\\midrule\n");
        for (List<Table.Entry> row : table.rows()) {
            out.append(line(row.stream().map(LatexWriter::entry)));
        }
        return out.append("\\bottomrule\n\\end{tabular}\n").toString();
    }

    private static String entry(Table.Entry entry) {
        String text = escape(entry.text());
        return entry.tone() == Table.Tone.BEST ? "\\textbf{" + text + "}" : text;
    }

    private static String line(Stream<String> cells) {
        return cells.collect(joining(" & ", "", " \\\\\n"));
    }

    private static String escape(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC)
                .codePoints()
                .mapToObj(LatexWriter::escape)
                .collect(joining());
    }

    /** A character that pdflatex has no glyph for is shown by its code. */
    private static String escape(int code) {
        String character = Character.toString(code);
        String parts = Normalizer.normalize(character, Normalizer.Form.NFD);
        String named = NAMED.get(character.charAt(0));
        if (named != null) {
            return named;
        } else if ("&%$#_{}".contains(character)) {
            return "\\" + character;
        } else if ("[]*`".contains(character)) {
            return "{" + character + "}";
        } else if (code < 127) {
            return code < ' ' ? " " : character;
        } else if (parts.length() == 2
                && Character.isLetter(parts.charAt(0))
                && parts.charAt(0) < 127
                && ACCENTS.indexOf(parts.charAt(1)) >= 0) {
            return "\\" + ACCENT_COMMANDS.charAt(ACCENTS.indexOf(parts.charAt(1))) + "{" + parts.charAt(0) + "}";
        }
        return String.format(Locale.ROOT, "{[U+%04X]}", code);
    }
}
