package org.jssp.solver.internal.io.shop.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jssp.solver.internal.io.text.InputException;
import org.jssp.solver.internal.io.text.NumberRows;
import org.jssp.solver.internal.io.text.NumberText;
import org.jssp.solver.internal.io.text.Reading;
import org.jssp.solver.internal.model.InstanceLimits;

/**
 * The rows of one instance in a file of numbers: a header with the number of jobs and of machines, then the data.
 *
 * @param endRow the first row that is not part of it
 */
record InstanceBlock(NumberRows rows, Reading reading, int headerRow, int endRow) {
    private static final Pattern NAME =
            Pattern.compile("^[#/\\h]*instance[:\\h]+(\\S+)\\h*$", Pattern.CASE_INSENSITIVE | Pattern.MULTILINE);

    /** Finds the instances of a file. */
    static List<InstanceBlock> split(NumberRows rows, Reading reading) {
        if (rows.count() == 0) {
            throw reading.fault(
                    0,
                    "holds no instance. Expected a line with the number of jobs and of machines, "
                            + "or a table with the columns job, machine and duration");
        }
        List<InstanceBlock> blocks = new ArrayList<>();
        int header = 0;
        while (header < rows.count()) {
            InstanceBlock block = new InstanceBlock(rows, reading, header, header + 1);
            block.checkHeader();
            int endMarks = 0;
            while (block.endRow < rows.count() && !block.isFollowedByHeader(endMarks)) {
                endMarks += rows.numbers.get(rows.start(block.endRow + 1) - 1) == -1 ? 1 : 0;
                block = new InstanceBlock(rows, reading, header, block.endRow + 1);
            }
            blocks.add(block);
            if (blocks.size() > InstanceLimits.INSTANCES_OF_A_FILE) {
                throw block.fault(InstanceLimits.TOO_MANY_INSTANCES);
            }
            header = block.endRow;
        }
        return blocks;
    }

    void checkHeader() {
        int width = rows.width(headerRow);
        if (width < 2 || width > 6 || jobs() < 1 || machines() < 1) {
            throw fault("expected a header with the number of jobs and of machines, such as '10 5', but the line has "
                    + width + " numbers and begins with " + NumberText.shown(rows.value(rows.start(headerRow))));
        }
        if (Math.max(jobs(), machines()) > InstanceLimits.OPERATIONS) {
            throw fault("the header claims " + jobs() + " jobs on " + machines() + " machines, so "
                    + InstanceLimits.TOO_MANY_OPERATIONS);
        }
    }

    private boolean isFollowedByHeader(int endMarks) {
        int width = rows.width(endRow);
        String caption = rows.caption(endRow);
        if (width != 2 && width != rows.width(headerRow)) {
            return false;
        }
        if (!caption.isEmpty() && NAME.matcher(caption).find()) {
            return true;
        }
        if (endMarks > 0) {
            return endMarks == jobs() && !caption.isEmpty();
        }
        boolean betweenMatrices = width == machines() && size() == (long) jobs() * machines();
        return (isRectangular() && dataRows() >= jobs())
                || (dataRows() == jobs() && !caption.isEmpty() && !betweenMatrices);
    }

    int jobs() {
        return number(rows.start(headerRow));
    }

    int machines() {
        return number(rows.start(headerRow) + 1);
    }

    int dataRows() {
        return endRow - headerRow - 1;
    }

    IntStream dataRowNumbers() {
        return IntStream.range(headerRow + 1, endRow);
    }

    /** Returns the index of the first number after the header. */
    int from() {
        return rows.start(headerRow + 1);
    }

    int to() {
        return rows.start(endRow);
    }

    int size() {
        return to() - from();
    }

    int number(int index) {
        return rows.numbers.get(index);
    }

    /** Tells whether there are just enough numbers for each job to visit each machine. */
    boolean isRectangular() {
        return size() == 2L * jobs() * machines();
    }

    /** Tells whether a line ends after every {@code count} numbers. */
    boolean breaksEvery(int count) {
        return dataRowNumbers()
                        .filter(row -> (rows.start(row) - from()) % count == 0)
                        .count()
                == size() / count;
    }

    /** Tells whether all lines but the last are equally long. */
    boolean isWrappedAtFixedWidth() {
        return dataRowNumbers().allMatch(row -> row == endRow - 1 || rows.width(row) == rows.width(headerRow + 1));
    }

    boolean allRowsHave(int width) {
        return dataRowNumbers().allMatch(row -> rows.width(row) == width);
    }

    /** Reads the first numbers as machine/duration pairs, and counts those whose machine is out of range. */
    long impossibleMachines(int pairs) {
        return IntStream.range(0, pairs)
                .filter(pair -> number(from() + 2 * pair) > machines())
                .count();
    }

    /** Checks the machines at these indexes against the header. */
    void checkMachines(IntStream indexes) {
        MachineNumbers numbers = new MachineNumbers(this);
        indexes.forEach(numbers::at);
        numbers.refuseMixedCounting();
    }

    /** Returns the name that the file gives the instance, as in the OR-Library. */
    Optional<String> name() {
        return NAME.matcher(rows.caption(headerRow))
                .results()
                .map(found -> found.group(1))
                .reduce((earlier, later) -> later);
    }

    /** Returns an error on the header's line. */
    InputException fault(String message) {
        return reading.fault(rows.line(headerRow), message);
    }

    /** Warns on the header's line. */
    void warnOfOtherShop(String message) {
        reading.warnOfOtherShop(rows.line(headerRow), message);
    }

    /** Returns an error on the last line. */
    InputException faultAtEnd(String message) {
        return reading.fault(rows.line(endRow - 1), message);
    }
}
