package org.jssp.solver.internal.io.shop.text;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jssp.solver.Instance;
import org.jssp.solver.internal.io.shop.MatrixRole;
import org.jssp.solver.internal.io.shop.UnreadPart;
import org.jssp.solver.internal.io.text.HeadingWord;
import org.jssp.solver.internal.io.text.NumberRows;
import org.jssp.solver.internal.io.text.NumberText;
import org.jssp.solver.internal.io.text.ReadOptions;
import org.jssp.solver.internal.io.text.Reading;

/** The rows of numbers below a line of words. */
record Section(String label, MatrixRole role, int from, int to) {
    private static final int MOST_WITH_A_ROLE = 50;
    private static final int MOST_TRIED = 5;
    private static final Pattern COLUMN_NAME = Pattern.compile("\\p{L}+[ _]?\\d+");
    private static final Pattern LINE_OF_COLUMN_NAMES =
            Pattern.compile("[\\h,;\"]*(?:\\p{L}+[\\h,;\"]+)??(?:\\p{L}+[ _]?\\d+[\\h,;\"]*){2,60}\\p{L}*");
    private static final Pattern SIZES = Pattern.compile("(?i)((nb|number|no)\\W+(of\\W+)?)?jobs\\W.*");

    /** Returns the sections of a file, or the last ones of many. */
    static List<Section> allOf(NumberRows rows, ReadOptions options) {
        Deque<Section> sections = new ArrayDeque<>();
        int withARole = 0;
        Set<String> withoutLabel = new HashSet<>(Set.of(""));
        for (int row = rows.count() - 1; row >= 0 && withARole < MOST_WITH_A_ROLE; row--) {
            String caption = rows.caption(row);
            String kind = caption.isEmpty() ? "" : caption.replaceAll("\\d+", "1");
            String label = withoutLabel.contains(kind) ? "" : labelIn(caption, options);
            withoutLabel.add(label.isEmpty() ? kind : "");
            int end = sections.isEmpty() ? rows.count() : sections.element().from;
            if (!label.isEmpty()) {
                boolean isHeader = SIZES.matcher(label).matches() || (row == 0 && end == 1 && sections.size() > 1);
                sections.push(
                        new Section(label, isHeader ? MatrixRole.UNKNOWN : MatrixRole.of(label, options), row, end));
                withARole += sections.element().role == MatrixRole.UNKNOWN ? 0 : 1;
            }
        }
        return List.copyOf(sections);
    }

    /** Returns the last line that says what follows, or else the last with no digit. "Job 3" is no label. */
    private static String labelIn(String caption, ReadOptions options) {
        List<String> lines = caption.lines()
                .map(line -> LINE_OF_COLUMN_NAMES.matcher(line).matches()
                        ? COLUMN_NAME.split(line, 2)[0]
                        : line)
                .map(line -> line.replaceAll("^[^\\p{L}\\d]+|[\\h:,;\"=*-]+$", ""))
                .toList();
        return Stream.concat(
                        lines.stream().filter(line -> !line.isEmpty() && !NumberText.hasDigit(line)),
                        lines.stream().filter(line -> MatrixRole.of(line, options) != MatrixRole.UNKNOWN))
                .reduce("", (earlier, later) -> later);
    }

    /** Returns the names in the line above the numbers, such as O1 and O2, or none. */
    List<String> columnNames(NumberRows rows) {
        String line = rows.caption(from).substring(rows.caption(from).lastIndexOf('\n') + 1);
        return LINE_OF_COLUMN_NAMES.matcher(line).matches()
                ? COLUMN_NAME.matcher(line).results().map(MatchResult::group).toList()
                : List.of();
    }

    /** Returns the sets of sections that may be no part of the shop, the likeliest first. One set is empty. */
    static List<List<Section>> choicesToLeaveOut(List<Section> sections, NumberRows rows) {
        List<Section> kept = Stream.of(MatrixRole.TIMES, MatrixRole.ROUTES)
                .flatMap(role ->
                        role
                                .likeliest(
                                        sections.stream()
                                                .filter(section -> section.role == role)
                                                .toList(),
                                        Section::label)
                                .stream())
                .toList();
        boolean hasMatrices = kept.stream().map(Section::role).distinct().count() == 2;
        List<Section> spare = sections.stream()
                .filter(section -> !hasMatrices || !kept.contains(section) || section.isOneNumber(rows))
                .filter(section -> !rows.caption(section.from).matches("(?is).*instance.*")
                        && !SIZES.matcher(section.label).matches())
                .toList();
        Set<List<Section>> choices = new LinkedHashSet<>();
        choices.add(spare.stream()
                .filter(section -> section.isOneNumber(rows) || section.isPlainlyAFactor())
                .toList());
        choices.add(List.of());
        for (int i = spare.size() - 1; i >= Math.max(0, spare.size() - MOST_TRIED); i--) {
            choices.add(spare.subList(i, spare.size()));
            choices.add(spare.subList(i, i + 1));
        }
        return List.copyOf(choices);
    }

    boolean isMatrix() {
        return role == MatrixRole.TIMES || role == MatrixRole.ROUTES;
    }

    private boolean isOneNumber(NumberRows rows) {
        return rows.start(to) - rows.start(from) == 1 && rows.numbers.size() > 6 && role != MatrixRole.UNKNOWN;
    }

    private boolean isPlainlyAFactor() {
        return role == MatrixRole.OTHER_FACTOR && from > 1 && label.length() <= 40 && !NumberText.hasDigit(label);
    }

    Section within(int first, int end) {
        return new Section(label, role, first, end);
    }

    boolean contains(int row) {
        return row >= from && row < to;
    }

    /** Rows that begin with a small number may be jobs or a header, whatever their label says. */
    void leaveOut(NumberRows rows, Instance shop, Reading reading) {
        UnreadPart part = new UnreadPart(UnreadPart.Kind.BLOCK, label, reading);
        int most = Math.max(shop.jobs(), shop.machines());
        boolean mayBeJobs =
                IntStream.range(from, to).anyMatch(row -> rows.width(row) > 1 && rows.value(rows.start(row)) <= most);
        if (mayBeJobs && part.isRemark() && !HeadingWord.HARMLESS.occursIn(label)) {
            part.warn(new UnreadPart.Place(rows.line(from), -1), " does not fit the shop, and is left out. ");
        }
        boolean isSize = rows.start(to) - rows.start(from) == 1 && UnreadPart.isSize(label);
        for (int i = rows.start(from); i < rows.start(to) && !isSize && !part.isSettled(); i++) {
            part.see(NumberText.shown(rows.value(i)), new UnreadPart.Place(rows.lineAt(i), -1));
        }
    }
}
