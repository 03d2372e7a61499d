package org.jssp.solver.internal.io.shop;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jssp.solver.internal.io.table.CellNumbers;
import org.jssp.solver.internal.io.table.HeadedTable;
import org.jssp.solver.internal.io.table.Row;
import org.jssp.solver.internal.io.text.HeadingWord;
import org.jssp.solver.internal.io.text.InputException;
import org.jssp.solver.internal.io.text.NumberText;
import org.jssp.solver.internal.io.text.TextFile;

/** Recognises the files of related problems, so that an error can say what a file seems to be. */
public final class OtherProblems {
    private static final String JOB_SHOPS_ONLY =
            ". Only the job shop is supported: give each job its machines in order";
    public static final String NO_ROUTES = "this seems to be an open shop or a flow shop, or one of parallel machines. "
            + "It gives durations but no route for each job" + JOB_SHOPS_ONLY;
    public static final String PROJECT =
            "this seems to be a project, with activities, links and resources" + JOB_SHOPS_ONLY;
    public static final String BETWEEN_PLACES =
            "this seems to hold distances, or travel or setup times, and no jobs" + JOB_SHOPS_ONLY;

    private static final Pattern OF_A_PROJECT =
            Pattern.compile("(?i)precedence relations|resourceavailabilities|\\b(rcpsp|n_res|nbRsrcs)\\b");
    private static final Pattern OF_A_TOUR = Pattern.compile("NODE_COORD_SECTION|EDGE_WEIGHT_|CUST NO\\.");

    private OtherProblems() {}

    /** Knows the words of the public collections of projects and of tours. */
    public static Optional<InputException> inWordingOf(TextFile file) {
        if (OF_A_PROJECT.matcher(file.beginning()).find()) {
            return Optional.of(file.fault(0, PROJECT));
        }
        return OF_A_TOUR.matcher(file.beginning()).find()
                ? Optional.of(file.fault(0, BETWEEN_PLACES))
                : Optional.empty();
    }

    /** Says what a single matrix is. One between places has zeros on its diagonal. */
    public static String ofOneMatrix(List<Matrix.JobRow> rows) {
        boolean isBetweenPlaces = IntStream.range(0, rows.size())
                .allMatch(row -> rows.get(row).values().length == rows.size()
                        && rows.get(row).at(row) == 0);
        return isBetweenPlaces ? BETWEEN_PLACES : NO_ROUTES;
    }

    /** Says what a table is that lacks a column of a job shop. */
    public static Optional<String> ofTable(HeadedTable table) {
        List<String> headings = table.headings().subList(1, table.headings().size());
        List<Row> rows = table.sample();
        long numeric = IntStream.rangeClosed(1, headings.size())
                .filter(column -> !HeadingWord.isRemark(table.heading(column))
                        && rows.stream().allMatch(row -> CellNumbers.isNumber(row.cell(column))))
                .count();
        boolean hasDurations = headings.stream().anyMatch(HeadingWord.DURATION::names);
        if (rows.size() > 1
                && headings.containsAll(rows.stream().map(row -> row.cell(0)).toList())) {
            return Optional.of(BETWEEN_PLACES);
        } else if (headings.stream().anyMatch(HeadingWord::namesLinks)
                && table.headings().stream().noneMatch(HeadingWord.JOB::names)) {
            return Optional.of(PROJECT);
        }
        boolean hasARowForEachJob = rows.size() > 1
                && rows.stream().map(row -> row.cell(0)).distinct().count() == rows.size();
        boolean lacksMachines = table.headings().stream()
                .noneMatch(heading -> HeadingWord.MACHINE.names(heading) && !NumberText.hasDigit(heading));
        if (!hasARowForEachJob || !lacksMachines || numeric < (hasDurations ? 1 : 2)) {
            return Optional.empty();
        }
        return Optional.of(
                hasDurations && numeric < 3
                        ? "this seems to be a problem of one machine, or of parallel ones" + JOB_SHOPS_ONLY
                        : NO_ROUTES);
    }
}
