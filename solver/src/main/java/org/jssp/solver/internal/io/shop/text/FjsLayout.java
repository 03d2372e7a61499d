package org.jssp.solver.internal.io.shop.text;

import java.util.HashSet;
import java.util.Set;
import org.jssp.solver.internal.io.shop.ShopBuilder;
import org.jssp.solver.internal.io.text.NumberRows;
import org.jssp.solver.internal.io.text.NumberText;
import org.jssp.solver.internal.model.NamedInstance;

/**
 * Reads the layout of flexible shops. A job's line has its number of operations, and for each operation the number of
 * its machines and their machine/duration pairs.
 */
final class FjsLayout {
    private final InstanceBlock block;
    private final NumberRows rows;
    private final ShopBuilder builder;

    private final MachineNumbers numbers;

    private FjsLayout(InstanceBlock block) {
        this.block = block;
        rows = block.rows();
        numbers = new MachineNumbers(block);
        builder = new ShopBuilder(block.reading());
    }

    static boolean fits(InstanceBlock block) {
        return block.dataRows() == block.jobs() && block.dataRowNumbers().allMatch(row -> isJob(block, row));
    }

    /** Tells whether half of the rows are jobs of this layout, so that a fault in another is best explained by it. */
    static boolean resembles(InstanceBlock block) {
        long jobs = block.dataRowNumbers().filter(row -> isJob(block, row)).count();
        return jobs > 0 && 2 * jobs >= block.dataRows();
    }

    /** Tells whether the numbers are just the header's jobs, however they are broken into lines. */
    static boolean fitsWrapped(InstanceBlock block) {
        long at = block.from();
        for (int job = 0; job < block.jobs() && at >= 0; job++) {
            at = endOfJob(block, at, block.to());
        }
        return at == block.to();
    }

    private static boolean isJob(InstanceBlock block, int row) {
        int end = block.rows().start(row + 1);
        return endOfJob(block, block.rows().start(row), end) == end;
    }

    /** Returns -1 if no whole job begins here. */
    private static long endOfJob(InstanceBlock block, long from, int limit) {
        if (from >= limit || block.number((int) from) < 1) {
            return -1;
        }
        long at = from + 1;
        int operations = block.number((int) from);
        for (; operations > 0 && at < limit && block.number((int) at) > 0; operations--) {
            at += 1 + 2L * block.number((int) at);
        }
        return operations == 0 && at <= limit ? at : -1;
    }

    static NamedInstance read(InstanceBlock block) {
        FjsLayout layout = new FjsLayout(block);
        if (!fits(block) && fitsWrapped(block)) {
            int at = block.from();
            for (int job = 0; job < block.jobs(); job++) {
                at = layout.addJob(job, at, block.to());
            }
        } else {
            layout.addRows();
        }
        layout.numbers.refuseMixedCounting();
        return layout.builder.build();
    }

    private void addRows() {
        for (int row = block.headerRow() + 1; row < block.endRow(); row++) {
            int end = rows.start(row + 1);
            int at = addJob(row - block.headerRow() - 1, rows.start(row), end);
            if (at < end) {
                throw rows.faultAt(
                        at,
                        "the line goes on after the job's " + block.number(rows.start(row))
                                + " operations. Correct that count, or remove the rest");
            }
        }
        if (block.dataRows() != block.jobs()) {
            throw block.faultAtEnd("the header gives " + block.jobs() + " jobs, but the file has " + block.dataRows()
                    + " rows. Give each job one row");
        }
    }

    /** Returns the index after the job's last number. */
    private int addJob(int job, int from, int limit) {
        int operations = block.number(from);
        if (operations < 1) {
            String count = NumberText.shown(rows.value(from));
            throw rows.faultAt(from, "job " + (job + 1) + " has " + count + " operations. Give it at least one");
        }
        int at = from + 1;
        for (int step = 0; step < operations; step++) {
            if (at >= limit || at + 1 + 2L * block.number(at) > limit) {
                throw rows.faultAt(
                        limit - 1,
                        "the line is cut off in " + place(job, step) + ", which has " + operations
                                + " operations. Complete it, or correct its counts");
            }
            if (block.number(at) < 1) {
                throw rows.faultAt(at, place(job, step) + " has no machine that can do it. Give it at least one");
            }
            at = addOperation(job, step, at);
        }
        return at;
    }

    private int addOperation(int job, int step, int from) {
        Set<Integer> machines = new HashSet<>();
        int to = from + 1 + 2 * block.number(from);
        int line = rows.lineAt(from);
        for (int at = from + 1; at < to; at += 2) {
            int machine = numbers.at(at);
            if (!machines.add(machine)) {
                throw rows.faultAt(at, place(job, step) + " has machine " + machine + " twice. Remove one");
            }
            builder.add(line, -1, job, step, machine, rows.value(at + 1));
        }
        return to;
    }

    private static String place(int job, int step) {
        return "step " + (step + 1) + " of job " + (job + 1);
    }
}
