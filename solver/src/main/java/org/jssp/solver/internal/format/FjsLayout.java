package org.jssp.solver.internal.format;

import java.util.OptionalInt;
import org.jssp.solver.internal.file.Reading;
import org.jssp.solver.internal.model.NamedInstance;

/**
 * Reads the layout of flexible shops: a job to a line, as its number of operations, and for each of these the number of its
 * machines and their machine/duration pairs. With one machine for each operation, that is a classic shop.
 */
final class FjsLayout {
    private FjsLayout() {}

    static boolean fits(InstanceBlock block) {
        return block.dataRows() == block.jobs() && block.dataRowNumbers().allMatch(row -> isJob(block, row));
    }

    private static boolean isJob(InstanceBlock block, int row) {
        int end = block.rows().start(row + 1);
        long at = block.rows().start(row);
        int operations = block.number((int) at++);
        for (; operations > 0 && at < end && block.number((int) at) > 0; operations--) {
            at += 1 + 2L * block.number((int) at);
        }
        return operations == 0 && at == end;
    }

    static NamedInstance read(InstanceBlock block, String name, Reading reading) {
        OptionalInt broken =
                block.dataRowNumbers().filter(row -> !isJob(block, row)).findFirst();
        if (broken.isPresent()) {
            throw block.rows()
                    .faultAt(
                            block.rows().start(broken.getAsInt()),
                            "this job's numbers do not match the counts among them. Give the number of operations, and for each the number of its machines and their pairs");
        }
        if (block.dataRows() != block.jobs()) {
            throw block.faultAtEnd("the header gives " + block.jobs() + " jobs, but the file has " + block.dataRows()
                    + " rows. Give each job one row");
        }
        RouteCollector routes = new RouteCollector(block, reading);
        for (int row = block.headerRow() + 1; row < block.endRow(); row++) {
            int first = block.rows().start(row);
            int operations = block.number(first);
            if (block.rows().width(row) != 1 + 3L * operations) {
                throw block.fault(UnsupportedShops.FLEXIBLE);
            }
            routes.addJob(operations, first + 2, first + 3, 3);
        }
        return routes.toInstance(name);
    }
}
