package org.jssp.solver.internal.io.text;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a user says of a file, where its content does not tell.
 *
 * @param columns the heading of each column that is not recognised
 * @param ignored the headings of columns, or the names of matrices, that are left out on purpose
 * @param decimals to round durations to
 */
public record ReadOptions(
        @Nullable InstanceFormat format,
        Map<HeadingWord, String> columns,
        List<String> ignored,
        @Nullable Charset encoding,
        @Nullable String sheet,
        @Nullable Integer decimals) {
    public static final int MOST_DECIMALS = 6;

    /** The columns that a user can name. */
    public static final List<HeadingWord> COLUMNS = List.of(
            HeadingWord.JOB,
            HeadingWord.MACHINE,
            HeadingWord.DURATION,
            HeadingWord.STEP,
            HeadingWord.SETUP,
            HeadingWord.QUANTITY,
            HeadingWord.PREDECESSOR,
            HeadingWord.ROUTE,
            HeadingWord.START,
            HeadingWord.END);

    public static final ReadOptions NONE = of(null);

    public static ReadOptions of(@Nullable InstanceFormat format) {
        return new ReadOptions(format, Map.of(), List.of(), null, null, null);
    }

    public boolean allows(InstanceFormat layout) {
        return format == null || format == layout;
    }

    public boolean ignores(String heading) {
        return ignored.stream().anyMatch(name -> HeadingWord.isSameHeading(name, heading));
    }

    /** Returns what a user sets to name the column of a term, in quotes. */
    public static String toName(HeadingWord term, String heading) {
        return "'columns: {" + term.key() + ": " + asYaml(heading) + "}'";
    }

    /** Returns what a user sets to leave a column out, in quotes. */
    public static String toIgnore(String heading) {
        return "'columns: {ignore: [" + asYaml(heading) + "]}'";
    }

    private static String asYaml(String heading) {
        if (heading.matches("\\p{L}[\\p{L}\\d _.()/-]*")) {
            return heading;
        }
        return '"' + heading.replaceAll("\\R", " ").replaceAll("[\\\\\"]", "\\\\$0") + '"';
    }
}
