package org.jssp.solver.internal.io.shop.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jssp.solver.internal.io.shop.Durations;
import org.jssp.solver.internal.io.text.InputException;
import org.jssp.solver.internal.io.text.NumberRows;
import org.jssp.solver.internal.io.text.NumberText;
import org.jssp.solver.internal.model.InstanceLimits;
import org.jssp.solver.internal.model.NamedInstance;

/** Reads a block as machine/duration pairs: a job to a line, jobs that end in {@code -1 -1}, or wrapped full rows. */
final class PairsLayout {
    private final InstanceBlock block;
    private final NumberRows rows;
    private final MachineNumbers numbers;

    /** These need far less memory than a ShopBuilder. */
    private final List<int[]> routes = new ArrayList<>();

    private final Durations durations;
    private long operations;

    private PairsLayout(InstanceBlock block) {
        this.block = block;
        rows = block.rows();
        numbers = new MachineNumbers(block);
        durations = new Durations(block.reading());
    }

    static NamedInstance read(InstanceBlock block) {
        PairsLayout layout = new PairsLayout(block);
        layout.readJobs();
        layout.numbers.refuseMixedCounting();
        return layout.build();
    }

    private NamedInstance build() {
        int[][] times = new int[routes.size()][];
        int next = 0;
        for (int job = 0; job < times.length; job++) {
            times[job] = new int[routes.get(job).length];
            for (int step = 0; step < times[job].length; step++) {
                times[job][step] = durations.get(next++);
            }
        }
        return NamedInstance.numbered(block.reading().stem(), routes.toArray(int[][]::new), times)
                .withScale(durations.scale());
    }

    private void readJobs() {
        int width = 2 * block.machines();
        // In full rows, pairs of -1 may stand for the machines that a job skips.
        if (block.dataRows() == block.jobs()
                && (block.dataRowNumbers().noneMatch(this::goesOnPastEndMark)
                        || (block.allRowsHave(width) && endMarkedJobs() != block.jobs()))) {
            refuseCutLastRow();
            block.dataRowNumbers().forEach(row -> addJob(rows.start(row), rows.start(row + 1)));
        } else if (block.size() > 1 && block.number(block.to() - 1) == -1 && block.number(block.to() - 2) == -1) {
            readToEndMarks();
        } else if (block.isRectangular() && (block.breaksEvery(width) || block.isWrappedAtFixedWidth())) {
            for (int from = block.from(); from < block.to(); from += width) {
                addJob(from, from + width);
            }
        } else {
            throw wrongCount(block.dataRows() + " rows with " + block.size() + " numbers in all");
        }
    }

    private boolean goesOnPastEndMark(int row) {
        for (int i = rows.start(row); i + 2 < rows.start(row + 1); i += 2) {
            if (isEndMark(i) && block.number(i + 2) != -1) {
                return true;
            }
        }
        return false;
    }

    private boolean isEndMark(int index) {
        return block.number(index) == -1 && block.number(index + 1) == -1;
    }

    private long endMarkedJobs() {
        boolean endsInMark = isEndMark(block.to() - 2);
        return endsInMark
                ? IntStream.iterate(block.from() + 2, i -> i < block.to(), i -> i + 2)
                        .filter(i -> isEndMark(i) && !isEndMark(i - 2))
                        .count()
                : 0;
    }

    private void readToEndMarks() {
        int from = block.from();
        for (int i = from; i + 1 < block.to(); i += 2) {
            if (isEndMark(i)) {
                if (i > from) {
                    addJob(from, i);
                }
                from = i + 2;
            }
        }
        if (from < block.to()) {
            addJob(from, block.to());
        }
        if (routes.size() != block.jobs()) {
            throw wrongCount(routes.size() + " that end in '-1 -1'");
        }
    }

    /** A file that stops in mid-line would otherwise pass for one whose last job is short. */
    private void refuseCutLastRow() {
        int last = block.endRow() - 1;
        int full = 2 * block.machines();
        boolean endsInThisRow = rows.endsInsideRow() && last == rows.count() - 1;
        boolean isShortAndUnmarked = rows.width(last) < full && block.number(block.to() - 1) != -1;
        boolean allOthersAreFull =
                block.jobs() >= 5 && block.dataRowNumbers().allMatch(row -> row == last || rows.width(row) == full);
        if (endsInThisRow && isShortAndUnmarked && allOthersAreFull) {
            throw block.faultAtEnd("the file seems cut short: it ends after " + rows.width(last) + " of this row's "
                    + full + " numbers. If the job really is shorter, end it with '-1 -1'");
        }
    }

    private void addJob(int from, int to) {
        if ((to - from) % 2 != 0) {
            throw rows.faultAt(
                    to - 1,
                    "job " + (routes.size() + 1) + " has " + (to - from) + " numbers and ends in "
                            + NumberText.shown(rows.value(to - 1)) + ". Give a machine and a duration for each step");
        }
        int[] route = new int[(to - from) / 2];
        int length = 0;
        for (int at = from; at < to; at += 2) {
            int duration = at + 1;
            if (!isEndMark(at)) {
                route[length++] = numbers.at(at);
                durations.add(rows.value(duration), message -> rows.faultAt(duration, message));
            }
        }
        operations += length;
        if (length == 0 || operations > InstanceLimits.OPERATIONS) {
            String empty = "job " + (routes.size() + 1) + " has no operation. Give it one, or remove it";
            throw rows.faultAt(from, length == 0 ? empty : InstanceLimits.TOO_MANY_OPERATIONS);
        }
        routes.add(length == route.length ? route : Arrays.copyOf(route, length));
    }

    private InputException wrongCount(String found) {
        return block.faultAtEnd("the header on line " + rows.line(block.headerRow()) + " gives " + block.jobs()
                + " jobs on " + block.machines() + " machines, but the file has " + found
                + ". Correct the header, or give each job one row of machine/duration pairs");
    }
}
