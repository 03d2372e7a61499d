package org.jssp.solver.internal.format;

import java.util.Optional;
import java.util.stream.IntStream;
import org.jssp.solver.internal.model.NamedInstance;

/** Reads a line of start times for each job. */
final class TextScheduleReader implements ScheduleReader {
    @Override
    public Optional<int[][]> read(TextFile file, NamedInstance shop) {
        NumberRows rows = NumberScanner.scan(file);
        int jobs = shop.instance().jobs();
        if (rows.count() != jobs) {
            throw file.fault(
                    0,
                    "has " + rows.count() + " rows of start times for " + jobs
                            + " jobs. Give a row for each job, or a table with the columns job, step and start");
        }
        int[][] starts = new int[jobs][];
        for (int job = 0; job < jobs; job++) {
            starts[job] = IntStream.range(rows.start(job), rows.start(job + 1))
                    .map(rows.numbers::get)
                    .toArray();
        }
        return Optional.of(starts);
    }
}
