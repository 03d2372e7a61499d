package org.jssp.solver.internal.io.shop.text;

import org.jssp.solver.internal.io.text.NumberRows;

/** Recognises the files of related problems, so that the error can say what a file seems to be. */
final class UnsupportedShops {

    static final String OPEN =
            "this seems to be an open shop or a flow shop, which gives durations but no route for each job. "
                    + "Only the job shop is supported: give each job its machines in order";

    private UnsupportedShops() {}

    /** Tells whether there is a single matrix of durations, by job or by machine. */
    static boolean isOneMatrix(InstanceBlock block) {
        boolean hasOneNumberForEachStep = block.size() == (long) block.jobs() * block.machines() && block.size() > 3;
        boolean isMatrix = block.allRowsHave(block.machines()) || block.allRowsHave(block.jobs());
        return hasOneNumberForEachStep && isMatrix && block.impossibleMachines(block.size() / 2) > block.size() / 8;
    }

    /** Taillard's open-shop and flow-shop files differ from his job shops only in their wording. */
    static boolean hasOpenShopWording(NumberRows rows, int headerRow) {
        return rows.caption(headerRow).contains("number of jobs, number of machines")
                && rows.caption(headerRow + 1).strip().equals("processing times :");
    }
}
