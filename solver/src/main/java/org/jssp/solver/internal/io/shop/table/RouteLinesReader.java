package org.jssp.solver.internal.io.shop.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jssp.solver.internal.io.shop.InstanceReader;
import org.jssp.solver.internal.io.shop.RouteText;
import org.jssp.solver.internal.io.shop.UnreadRows;
import org.jssp.solver.internal.io.table.HeadedTable;
import org.jssp.solver.internal.io.table.ListSheet;
import org.jssp.solver.internal.io.table.Row;
import org.jssp.solver.internal.io.text.HeadingWord;
import org.jssp.solver.internal.io.text.InputException;
import org.jssp.solver.internal.io.text.NumberText;
import org.jssp.solver.internal.io.text.ReadOptions;
import org.jssp.solver.internal.io.text.Reading;
import org.jssp.solver.internal.io.text.TextFile;
import org.jssp.solver.internal.model.NamedInstance;

/** Reads a text with no header, and a line for each job, such as {@code Door: Saw(8) -> Drill(5)}, as a table. */
public final class RouteLinesReader implements InstanceReader {
    private static final Pattern LABELLED =
            Pattern.compile("[\\h*•-]*([^:：=\t,;()\\[\\]]{1,100}?)\\h*[:：=\t,;]\\h*(.+)");

    @Override
    public List<NamedInstance> read(TextFile file, Reading reading) {
        Stream<String> firstRoutes = file.beginning()
                .lines()
                .limit(50)
                .flatMap(line -> cellsOf(line, 0).stream().skip(1));
        if (reading.options().format() != null
                || file.beginning().strip().startsWith("{")
                || firstRoutes.noneMatch(
                        route -> RouteText.parse(route).orElseThrow().size() > 1)) {
            return List.of();
        }
        try {
            return List.of(readLines(file.whole().lines().map(String::strip).toList(), reading));
        } catch (InputException e) {
            throw e.tentatively();
        }
    }

    /** Returns the job's name and its route, or nothing for another line. */
    private static List<String> cellsOf(String line, int place) {
        String text = line.replaceFirst("(^|\\h)(#|//).*", "").strip();
        Matcher labelled = LABELLED.matcher(text);
        if (text.matches(".*[(\\[（:].*") && labelled.matches() && RouteText.isUnmistakable(labelled.group(2))) {
            return List.of(labelled.group(1), labelled.group(2));
        }
        return text.matches(".*[(\\[（].*") && RouteText.isUnmistakable(text)
                ? List.of(String.valueOf(place), text)
                : List.of();
    }

    /** Above the first job, a title and a line with the size may stand. */
    private static NamedInstance readLines(List<String> lines, Reading reading) {
        List<Row> rows = new ArrayList<>(List.of(Row.ofText(0, List.of("job", "route"))));
        int declaredJobs = -1;
        UnreadRows unread = new UnreadRows(reading);
        for (int line = 1; line <= lines.size(); line++) {
            String text = lines.get(line - 1);
            List<String> cells = cellsOf(text, rows.size());
            if (!cells.isEmpty()) {
                rows.add(Row.ofText(line, cells));
            } else if (rows.size() == 1 && text.matches("\\d{1,9}\\h+\\d{1,9}")) {
                declaredJobs = Integer.parseInt(text.split("\\h", 2)[0]);
            } else if (!text.matches("(#|//).*")
                    && (text.matches(".*(\\d\\h*[)\\]]|->|→).*")
                            || ((rows.size() > 1 || text.matches("[^:]+: \\p{L}+ \\d+")) && mayBeAJob(text)))) {
                throw reading.fault(line, RouteText.objection(text));
            } else {
                unread.accept(line, text);
            }
        }
        if (declaredJobs >= 0 && declaredJobs != rows.size() - 1) {
            throw reading.fault(
                    0,
                    "the header gives " + declaredJobs + " jobs, but the file has " + (rows.size() - 1)
                            + ". Correct one of them");
        }
        return LayoutDetector.read(
                HeadedTable.at(new ListSheet(reading.origin(), rows), rows.get(0), ReadOptions.NONE), reading);
    }

    private static boolean mayBeAJob(String text) {
        Matcher labelled = LABELLED.matcher(text);
        return labelled.matches()
                ? NumberText.hasLetter(labelled.group(2)) && !HeadingWord.isRemark(labelled.group(1))
                : NumberText.hasLetter(text) && NumberText.hasDigit(text);
    }
}
