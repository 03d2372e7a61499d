package org.jssp.solver.internal.io.shop.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jssp.solver.internal.io.shop.Matrix;
import org.jssp.solver.internal.io.shop.MatrixPair;
import org.jssp.solver.internal.io.shop.MatrixRole;
import org.jssp.solver.internal.io.text.NumberRows;
import org.jssp.solver.internal.io.text.Origin;
import org.jssp.solver.internal.io.text.ReadOptions;
import org.jssp.solver.internal.io.text.Reading;
import org.jssp.solver.internal.io.text.Term;
import org.jssp.solver.internal.model.NamedInstance;

/** Reads a file of numbers in which a line of words stands above each matrix, and says what it holds. */
final class LabelledMatrices {
    private static final int MOST_SECTIONS = 50;

    /** The rows below one label. */
    private record Section(String label, MatrixRole role, int from, int to) {}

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
            Optional<String> label = labelAbove(row);
            if (label.isPresent() || row == 0) {
                sections.add(
                        0, new Section(label.orElse(""), MatrixRole.of(label.orElse(""), reading.options()), row, end));
                end = row;
            }
        }
        sections.removeIf(
                section -> rows.start(section.to) - rows.start(section.from) == 1 && rows.start(rows.count()) > 6);
        header = takeHeader();
    }

    /** Returns the last line of words that says what follows. Others, such as "Job 3", do not begin a matrix. */
    private Optional<String> labelAbove(int row) {
        if (rows.caption(row).isEmpty()) {
            return Optional.empty();
        }
        return rows.caption(row)
                .lines()
                .map(Captions::labelIn)
                .filter(this::saysWhatFollows)
                .reduce((earlier, later) -> later);
    }

    private boolean saysWhatFollows(String label) {
        return Term.HARMLESS.occursIn(label) || MatrixRole.of(label, reading.options()) != MatrixRole.UNKNOWN;
    }

    private OptionalInt takeHeader() {
        if (sections.isEmpty() || rows.width(sections.get(0).from) < 2 || rows.width(sections.get(0).from) > 6) {
            return OptionalInt.empty();
        }
        Section first = sections.get(0);
        boolean standsAlone = first.to == first.from + 1 && sections.size() > 2;
        boolean countsTheRowsBelow = sections.size() > 1
                && rows.value(rows.start(first.from)) == first.to - first.from - 1
                && sections.get(1).to - sections.get(1).from == first.to - first.from - 1;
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
        boolean isOpenShop = reading.options().format() == null && UnsupportedShops.hasTheirWording(rows, 0);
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
            throw rows.file.fault(
                    rows.line(times.get(1).from),
                    "both " + Origin.quote(times.get(0).label) + " and " + Origin.quote(times.get(1).label)
                            + " could be the durations. Say which with "
                            + ReadOptions.toName(Term.DURATION, times.get(0).label));
        }
        for (Section section : sections) {
            if (section.role == MatrixRole.OTHER_FACTOR
                    || (section.role == MatrixRole.UNKNOWN && !Term.HARMLESS.occursIn(section.label))) {
                leaveOut(section);
            }
        }
        Matrix machines = matrixOf(routes);
        header.ifPresent(row -> checkRange(machines, rows.numbers.get(rows.start(row) + 1)));
        return new MatrixPair(matrixOf(times.get(0)), machines, reading).read(reading.stem());
    }

    /** Warns of matrices of setup times and the like that follow an instance, and returns the number of rows before them. */
    int leaveOutLastMatrices() {
        int end = rows.count();
        for (int i = sections.size() - 1; i >= 0 && sections.get(i).to == end && sections.get(i).from > 1; i--) {
            Section section = sections.get(i);
            boolean isExtra = section.role == MatrixRole.OTHER_FACTOR
                    || (section.role == MatrixRole.UNKNOWN && Term.HARMLESS.occursIn(section.label));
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
        DoubleStream values = IntStream.range(rows.start(section.from), rows.start(section.to))
                .mapToDouble(rows::value);
        MatrixRole.leaveOut(section.label, values, rows.file.origin(), rows.line(section.from), reading);
    }

    private Matrix matrixOf(Section section) {
        List<String> columns = Captions.columnNamesIn(rows.caption(section.from));
        List<Matrix.JobRow> jobs = header.isPresent()
                ? rowsOfTheHeadersSize(section, header.getAsInt())
                : Matrix.rowsOf(rows, section.from, section.to);
        return new Matrix(rows.file.origin(), section.label, jobs, columns, List.of());
    }

    /** Full rows may be wrapped over several lines, or stand on one. */
    private List<Matrix.JobRow> rowsOfTheHeadersSize(Section section, int headerRow) {
        int jobs = rows.numbers.get(rows.start(headerRow));
        int machines = rows.numbers.get(rows.start(headerRow) + 1);
        int lines = section.to - section.from;
        int first = rows.start(section.from);
        if (lines == jobs) {
            return Matrix.rowsOf(rows, section.from, section.to);
        }
        boolean isTurned = lines == machines && lines > 1 && rows.width(section.from) == jobs;
        if (rows.start(section.to) - first != (long) jobs * machines || isTurned) {
            throw rows.file.fault(
                    rows.line(section.to - 1),
                    "the header gives " + jobs + " jobs on " + machines + " machines, but "
                            + Origin.quote(section.label) + " has " + lines
                            + " rows. Give each job one row, or correct the header");
        }
        List<Matrix.JobRow> all = new ArrayList<>();
        int row = section.from;
        for (int from = first; from < rows.start(section.to); from += machines) {
            while (rows.start(row + 1) <= from) {
                row++;
            }
            all.add(new Matrix.JobRow(
                    rows.line(row),
                    "",
                    IntStream.range(from, from + machines)
                            .mapToDouble(rows::value)
                            .toArray(),
                    0));
        }
        return all;
    }

    private static void checkRange(Matrix routes, int count) {
        boolean countsFromZero = false;
        for (Matrix.JobRow row : routes.rows()) {
            for (double machine : row.values()) {
                countsFromZero |= machine == 0;
            }
        }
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
