package org.jssp.solver.internal.io.shop.text;

import static org.jssp.solver.internal.io.text.Origin.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jssp.solver.internal.io.shop.Matrix;
import org.jssp.solver.internal.io.shop.MatrixPair;
import org.jssp.solver.internal.io.shop.MatrixRole;
import org.jssp.solver.internal.io.text.HeadingWord;
import org.jssp.solver.internal.io.text.NumberRows;
import org.jssp.solver.internal.io.text.ReadOptions;
import org.jssp.solver.internal.io.text.Reading;
import org.jssp.solver.internal.model.NamedInstance;

/** Reads a file of numbers in which a line of words stands above each matrix, and says what it holds. */
final class LabelledMatrices {
    private static final int MOST_SECTIONS = 50;

    /** The rows below one label. */
    private record Section(String label, MatrixRole role, int from, int to) {
        int rowCount() {
            return to - from;
        }
    }

    private final NumberRows rows;
    private final Reading reading;
    private final List<Section> sections = new ArrayList<>();

    /** The row with the numbers of jobs and machines, if there is one. */
    private final OptionalInt header;

    LabelledMatrices(NumberRows rows, Reading reading) {
        this.rows = rows;
        this.reading = reading;
        int end = rows.count();
        for (int row = rows.count() - 1; row >= 0 && sections.size() < MOST_SECTIONS; row--) {
            String label = labelAbove(row);
            if (!label.isEmpty() || row == 0) {
                sections.add(0, new Section(label, MatrixRole.of(label, reading.options()), row, end));
                end = row;
            }
        }
        sections.removeIf(
                section -> rows.start(section.to) - rows.start(section.from) == 1 && rows.start(rows.count()) > 6);
        header = takeHeader();
    }

    /** Returns the last line of words that says what follows, or empty text. A line such as "Job 3" does not. */
    private String labelAbove(int row) {
        return rows.caption(row)
                .lines()
                .map(Captions::labelIn)
                .filter(this::saysWhatFollows)
                .reduce("", (earlier, later) -> later);
    }

    private boolean saysWhatFollows(String label) {
        return HeadingWord.HARMLESS.occursIn(label) || MatrixRole.of(label, reading.options()) != MatrixRole.UNKNOWN;
    }

    private OptionalInt takeHeader() {
        if (sections.isEmpty() || rows.width(sections.get(0).from) < 2 || rows.width(sections.get(0).from) > 6) {
            return OptionalInt.empty();
        }
        Section first = sections.get(0);
        boolean standsAlone = first.rowCount() == 1 && sections.size() > 2;
        boolean countsTheRowsBelow = sections.size() > 1
                && rows.value(rows.start(first.from)) == first.rowCount() - 1
                && sections.get(1).rowCount() == first.rowCount() - 1;
        if (standsAlone) {
            sections.remove(0);
        } else if (countsTheRowsBelow) {
            sections.set(0, new Section(first.label, first.role, first.from + 1, first.to));
        } else {
            return OptionalInt.empty();
        }
        return OptionalInt.of(first.from);
    }

    private List<Section> with(MatrixRole role) {
        return sections.stream().filter(section -> section.role == role).toList();
    }

    /** Tells whether the file has one matrix of each kind, and so is one instance. */
    boolean areTimesAndRoutes() {
        boolean isOpenShop = reading.options().format() == null && UnsupportedShops.hasOpenShopWording(rows, 0);
        return !isOpenShop
                && !with(MatrixRole.TIMES).isEmpty()
                && with(MatrixRole.ROUTES).size() == 1
                && sections.size() < MOST_SECTIONS
                && (header.isPresent() || sections.get(0).role != MatrixRole.UNKNOWN);
    }

    NamedInstance read() {
        List<Section> times = with(MatrixRole.TIMES);
        Section routes = with(MatrixRole.ROUTES).get(0);
        if (times.size() > 1) {
            throw reading.fault(
                    rows.line(times.get(1).from),
                    "both " + quote(times.get(0).label) + " and " + quote(times.get(1).label)
                            + " could be the durations. Say which with "
                            + ReadOptions.toName(HeadingWord.DURATION, times.get(0).label));
        }
        for (Section section : sections) {
            if (section.role == MatrixRole.OTHER_FACTOR
                    || (section.role == MatrixRole.UNKNOWN && !HeadingWord.HARMLESS.occursIn(section.label))) {
                leaveOut(section);
            }
        }
        Matrix machines = matrixOf(routes);
        header.ifPresent(row -> checkRange(machines, rows.numbers.get(rows.start(row) + 1)));
        return new MatrixPair(matrixOf(times.get(0)), machines).read();
    }

    /** Warns of matrices, such as setup times, that follow an instance. Returns the number of rows before them. */
    int leaveOutLastMatrices() {
        int end = rows.count();
        for (int i = sections.size() - 1; i >= 0 && sections.get(i).to == end && sections.get(i).from > 1; i--) {
            Section section = sections.get(i);
            boolean isExtra = section.role == MatrixRole.OTHER_FACTOR
                    || (section.role == MatrixRole.UNKNOWN && HeadingWord.HARMLESS.occursIn(section.label));
            if (!isExtra
                    || section.label.length() > 40
                    || section.label.matches("(?s).*\\d.*")
                    || rows.caption(section.from).matches("(?is).*instance.*")) {
                break;
            }
            if (section.role == MatrixRole.OTHER_FACTOR) {
                leaveOut(section);
            }
            end = section.from;
        }
        return end;
    }

    private void leaveOut(Section section) {
        double[] values = rows.values(rows.start(section.from), rows.start(section.to));
        MatrixRole.leaveOut(section.label, Arrays.stream(values), rows.line(section.from), reading);
    }

    private Matrix matrixOf(Section section) {
        List<String> columns = Captions.columnNamesIn(rows.caption(section.from));
        List<Matrix.JobRow> jobs = header.isPresent()
                ? rowsOfTheHeadersSize(section, header.getAsInt())
                : Matrix.rowsOf(rows, section.from, section.to);
        return new Matrix(reading, section.label, jobs, columns, List.of());
    }

    /** Full rows may be wrapped over several lines, or stand on one. */
    private List<Matrix.JobRow> rowsOfTheHeadersSize(Section section, int headerRow) {
        int jobs = rows.numbers.get(rows.start(headerRow));
        int machines = rows.numbers.get(rows.start(headerRow) + 1);
        int lines = section.rowCount();
        int first = rows.start(section.from);
        if (lines == jobs) {
            return Matrix.rowsOf(rows, section.from, section.to);
        }
        boolean isTransposed = lines == machines && lines > 1 && rows.width(section.from) == jobs;
        if (rows.start(section.to) - first != (long) jobs * machines || isTransposed) {
            throw reading.fault(
                    rows.line(section.to - 1),
                    "the header gives " + jobs + " jobs on " + machines + " machines, but "
                            + quote(section.label) + " has " + lines
                            + " rows. Give each job one row, or correct the header");
        }
        return IntStream.range(0, jobs)
                .map(job -> first + job * machines)
                .mapToObj(from -> new Matrix.JobRow(rows.lineAt(from), "", rows.values(from, from + machines), 0))
                .toList();
    }

    private static void checkRange(Matrix routes, int count) {
        boolean countsFromZero = routes.values().anyMatch(machine -> machine == 0);
        int highest = countsFromZero ? count - 1 : count;
        for (Matrix.JobRow row : routes.rows()) {
            for (double machine : row.values()) {
                if (machine > highest) {
                    throw routes.fault(row, 0, MachineNumbers.outOfRange(machine, count));
                }
            }
        }
    }
}
