package org.jssp.solver.internal.io.shop.text;

import static org.jssp.solver.internal.io.text.Origin.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jssp.solver.internal.io.shop.Matrix;
import org.jssp.solver.internal.io.shop.MatrixPair;
import org.jssp.solver.internal.io.shop.MatrixRole;
import org.jssp.solver.internal.io.text.NumberRows;
import org.jssp.solver.internal.io.text.Reading;
import org.jssp.solver.internal.model.NamedInstance;

/** Reads Taillard's two matrices, each with a row for each job. Their labels or their numbers tell which is which. */
final class MatricesLayout {
    static final String COULD_BE_PAIRS = "the numbers are valid both as machine/duration pairs and as two matrices. "
            + "Say which with 'format: pairs' or 'format: taillard'";
    private static final Pattern MACHINES_LABEL =
            Pattern.compile("^[#\\h]*machines[:,;\\h]*\\z", Pattern.CASE_INSENSITIVE | Pattern.MULTILINE);

    private MatricesLayout() {}

    /** Reads a file that is one instance, with a label above each matrix. It need not have a header. */
    static Optional<NamedInstance> readLabelled(NumberRows rows, Reading reading) {
        List<Section> sections = Section.allOf(rows, reading.options()).stream()
                .filter(Section::isMatrix)
                .toList();
        List<Section> times = sections.stream()
                .filter(section -> section.role() == MatrixRole.TIMES)
                .toList();
        if (sections.size() == 3) {
            MatrixRole.TIMES.chooseAmong(
                    times, Section::label, (rival, message) -> reading.fault(rows.line(rival.from()), message));
        }
        if (sections.size() != 2
                || sections.get(0).role() == sections.get(1).role()
                || sections.get(0).from() > 1) {
            return Optional.empty();
        }
        // Any other line of words within a matrix is a comment.
        int middle = sections.get(1).from();
        boolean hasHeader = sections.get(0).from() == 1
                || (rows.width(0) <= 6 && rows.value(0) == middle - 1 && rows.count() == 2 * middle - 1);
        InstanceBlock header = hasHeader ? new InstanceBlock(rows, reading, 0, rows.count()) : null;
        List<Matrix> matrices = new ArrayList<>();
        for (Section section : sections) {
            Section whole = matrices.isEmpty()
                    ? section.within(hasHeader ? 1 : 0, middle)
                    : section.within(middle, rows.count());
            List<Matrix.JobRow> jobs =
                    header == null ? Matrix.rowsOf(rows, whole.from(), whole.to()) : rowsOf(whole, header);
            Matrix matrix = new Matrix(reading, section.label(), jobs, section.columnNames(rows), List.of());
            matrices.add(section.role() == MatrixRole.TIMES ? 0 : matrices.size(), matrix);
        }
        return Optional.of(new MatrixPair(matrices.get(0), matrices.get(1)).read());
    }

    /** Full rows may be wrapped over several lines, or stand on one. */
    private static List<Matrix.JobRow> rowsOf(Section section, InstanceBlock header) {
        NumberRows rows = header.rows();
        header.checkHeader();
        int lines = section.to() - section.from();
        int first = rows.start(section.from());
        boolean isTransposed = lines == header.machines() && lines > 1 && rows.width(section.from()) == header.jobs();
        if (lines != header.jobs()
                && (rows.start(section.to()) - first != (long) header.jobs() * header.machines() || isTransposed)) {
            throw header.reading()
                    .fault(
                            rows.line(section.to() - 1),
                            "the header gives " + header.jobs() + " jobs on " + header.machines() + " machines, but "
                                    + quote(section.label()) + " has " + lines
                                    + " rows. Give each job one row, or correct the header");
        }
        if (section.role() == MatrixRole.ROUTES) {
            header.checkMachines(
                    IntStream.range(first, rows.start(section.to())).filter(i -> header.number(i) != -1));
        }
        return lines == header.jobs() ? Matrix.rowsOf(rows, section.from(), section.to()) : fullRows(header, first);
    }

    private static List<Matrix.JobRow> fullRows(InstanceBlock block, int first) {
        return IntStream.iterate(first, from -> from + block.machines())
                .limit(block.jobs())
                .mapToObj(from -> new Matrix.JobRow(
                        block.rows().lineAt(from), "", block.rows().values(from, from + block.machines()), 0))
                .toList();
    }

    /** Reads one of a file's instances, whose matrices have the size that its header gives. */
    static NamedInstance read(InstanceBlock block) {
        int width = block.machines();
        if (!block.isRectangular()) {
            int row = block.dataRowNumbers()
                    .filter(r -> block.rows().width(r) != width)
                    .findFirst()
                    .orElse(block.endRow() - 1);
            String expected = "two matrices of " + block.jobs() + " by " + width + " have " + 2L * block.jobs() * width;
            String found = " numbers, but the file has " + block.size() + ". Complete the rows, or correct the header";
            throw block.reading().fault(block.rows().line(row), expected + found);
        }
        int half = block.size() / 2;
        int machines = block.from() + (hasMachinesFirst(block) ? 0 : half);
        int times = machines == block.from() ? machines + half : block.from();
        block.checkMachines(IntStream.range(machines, machines + half).filter(i -> block.number(i) != -1));
        return new MatrixPair(
                        Matrix.unlabelled(block.reading(), fullRows(block, times)),
                        Matrix.unlabelled(block.reading(), fullRows(block, machines)))
                .read();
    }

    private static boolean hasMachinesFirst(InstanceBlock block) {
        if (isLabelled(block)) {
            return hasMachinesLabel(block, block.headerRow() + 1);
        }
        boolean firstAreRoutes = holdsRoutes(block, block.from());
        boolean secondAreRoutes = holdsRoutes(block, block.from() + block.size() / 2);
        if (firstAreRoutes && secondAreRoutes && block.reading().options().format() == null) {
            block.warnOfOtherShop(
                    MatrixPair.EITHER_COULD_BE_ROUTES + ". Put the lines 'Times' and 'Machines' above them");
        }
        return firstAreRoutes && !secondAreRoutes;
    }

    /** Tells whether unlabelled numbers fit this layout: in one of the matrices no job visits a machine twice. */
    static boolean fits(InstanceBlock block) {
        boolean isAllOnOneLine = block.dataRows() == 1 && block.jobs() > 1;
        if (!block.isRectangular() || !(block.breaksEvery(block.machines()) || isAllOnOneLine)) {
            return false;
        }
        return holdsRoutes(block, block.from() + block.size() / 2)
                || (block.dataRows() > block.jobs() && holdsRoutes(block, block.from()));
    }

    private static boolean holdsRoutes(InstanceBlock block, int from) {
        int width = block.machines();
        int to = from + block.size() / 2;
        int first = IntStream.range(from, to).anyMatch(i -> block.number(i) == 0) ? 0 : 1;
        int[] lastVisitor = new int[width];
        for (int i = from; i < to; i++) {
            long machine = (long) block.number(i) - first;
            int job = 1 + (i - from) / width;
            if (block.number(i) == -1 && block.dataRows() > block.jobs()) {
                continue;
            }
            if (machine < 0 || machine >= width || lastVisitor[(int) machine] == job) {
                return false;
            }
            lastVisitor[(int) machine] = job;
        }
        return true;
    }

    /** Tells whether the file says that it has this layout, by the label of a matrix. */
    static boolean isLabelled(InstanceBlock block) {
        return block.dataRowNumbers().anyMatch(row -> hasMachinesLabel(block, row));
    }

    private static boolean hasMachinesLabel(InstanceBlock block, int row) {
        String caption = block.rows().caption(row);
        return !caption.isEmpty() && MACHINES_LABEL.matcher(caption).find();
    }

    /** Tells whether invalid pairs were meant as matrices: many numbers in the places of machines are too large. */
    static boolean resembles(InstanceBlock block) {
        long tooLarge = block.impossibleMachines(block.size() / 4);
        return block.dataRows() > block.jobs()
                && block.rows().width(block.headerRow() + 1) == block.machines()
                && tooLarge > block.size() / 16;
    }
}
