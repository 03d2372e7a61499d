package org.jssp.solver.internal.format;

import java.util.stream.IntStream;

/** Recognises the files of related problems, so that the error can say what a file seems to be. */
final class OtherShops {
    static final String FLEXIBLE =
            "this seems to be a flexible job shop, where an operation has a choice of machines. Only the classic job shop is supported: give each operation one machine";
    static final String OPEN =
            "this seems to be an open shop or a flow shop, which gives durations but no route for each job. Only the job shop is supported: give each job its machines in order";

    private OtherShops() {}

    /** Tells whether each row is a count of operations, each of which is a count of machine/duration pairs. */
    static boolean isFlexible(Section section) {
        return section.dataRows() == section.jobs()
                && section.dataRowNumbers().allMatch(row -> {
                    int end = section.rows().start(row + 1);
                    long at = section.rows().start(row);
                    int operations = section.number((int) at++);
                    for (; operations > 0 && at < end && section.number((int) at) > 0; operations--) {
                        at += 1 + 2L * section.number((int) at);
                    }
                    return operations == 0 && at == end;
                });
    }

    /** Tells whether there is a single matrix of durations, by job or by machine. */
    static boolean isOneMatrix(Section section) {
        return section.size() == (long) section.jobs() * section.machines()
                && section.size() > 3
                && (section.dataRowNumbers().allMatch(row -> section.rows().width(row) == section.machines())
                        || section.dataRowNumbers()
                                .allMatch(row -> section.rows().width(row) == section.jobs()))
                && IntStream.range(0, section.size() / 2)
                                .filter(pair -> section.number(section.from() + 2 * pair) > section.machines())
                                .count()
                        > section.size() / 8;
    }

    /** Taillard's open-shop and flow-shop files differ from his job shops only in their wording. */
    static boolean hasTheirWording(Section section) {
        return section.rows().caption(section.headerRow()).contains("number of jobs, number of machines")
                && section.rows().caption(section.headerRow() + 1).strip().equals("processing times :");
    }
}
