package org.jssp.plugin.internal.study.gate;

import java.util.List;
import org.jssp.plugin.internal.spec.cell.CellId;

/** Makes runs with seeds beyond those of the spec, only to see whether a result depends on the seed. */
public interface ExtraRuns {
    /** A run of a cell, counted from 1. */
    record Request(CellId cell, int run) {}

    /** The makespan is in the whole numbers that algorithms see. */
    record Result(int makespan, long evaluations) {
        long valueOf(Measure measure) {
            return measure == Measure.MAKESPANS ? makespan : evaluations;
        }
    }

    /** Returns the results in the order of the requests. */
    List<Result> make(List<Request> requests);

    /** Returns what is doubtful by now, such as a file that has changed while these runs were made. */
    default List<String> warnings() {
        return List.of();
    }
}
