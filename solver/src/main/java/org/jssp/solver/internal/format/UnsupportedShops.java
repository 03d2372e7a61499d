package org.jssp.solver.internal.format;

/** Recognises the files of related problems, so that the error can say what a file seems to be. */
final class UnsupportedShops {
    static final String FLEXIBLE =
            "this seems to be a flexible job shop, where an operation has a choice of machines. Only the classic job shop is supported: give each operation one machine";
    static final String OPEN =
            "this seems to be an open shop or a flow shop, which gives durations but no route for each job. Only the job shop is supported: give each job its machines in order";

    private UnsupportedShops() {}

    /** Tells whether each row is a count of operations, each of which is a count of machine/duration pairs. */
    static boolean isFlexible(InstanceBlock block) {
        return block.dataRows() == block.jobs() && block.dataRowNumbers().allMatch(row -> isFlexibleJob(block, row));
    }

    private static boolean isFlexibleJob(InstanceBlock block, int row) {
        int end = block.rows().start(row + 1);
        long at = block.rows().start(row);
        int operations = block.number((int) at++);
        for (; operations > 0 && at < end && block.number((int) at) > 0; operations--) {
            at += 1 + 2L * block.number((int) at);
        }
        return operations == 0 && at == end;
    }

    /** Tells whether there is a single matrix of durations, by job or by machine. */
    static boolean isOneMatrix(InstanceBlock block) {
        boolean hasOneNumberForEachStep = block.size() == (long) block.jobs() * block.machines() && block.size() > 3;
        boolean isMatrix = block.allRowsHave(block.machines()) || block.allRowsHave(block.jobs());
        return hasOneNumberForEachStep && isMatrix && block.impossibleMachines(block.size() / 2) > block.size() / 8;
    }

    /** Taillard's open-shop and flow-shop files differ from his job shops only in their wording. */
    static boolean hasTheirWording(InstanceBlock block) {
        return block.rows().caption(block.headerRow()).contains("number of jobs, number of machines")
                && block.rows().caption(block.headerRow() + 1).strip().equals("processing times :");
    }
}
