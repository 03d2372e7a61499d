package org.jssp.plugin.internal.study.gate;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jssp.plugin.internal.run.RunExecutor;
import org.jssp.plugin.internal.run.RunRecord;
import org.jssp.plugin.internal.run.RunTask;
import org.jssp.plugin.internal.spec.Experiment;
import org.jssp.plugin.internal.spec.cell.CellId;
import org.jssp.plugin.internal.spec.cell.ExperimentCell;

/** Makes runs with seeds beyond those of the spec, to see whether a result depends on the seed. They count for nothing else. */
public interface ExtraRuns {
    /** A run of a cell, counted from 1. */
    record Request(CellId cell, int run) {}

    /** The makespan is as algorithms see it. */
    record Result(int makespan, long evaluations) {
        long valueOf(Measure measure) {
            return measure == Measure.MAKESPANS ? makespan : evaluations;
        }
    }

    /** Returns the results in the order of the requests. */
    List<Result> make(List<Request> requests);

    /** Makes each run once, however often it is asked for. */
    static ExtraRuns of(Experiment experiment, RunExecutor executor) {
        Map<CellId, ExperimentCell> cells = new HashMap<>();
        experiment.cells().forEach(cell -> cells.put(cell.id(), cell));
        Map<Request, Result> made = new HashMap<>();
        return requests -> {
            List<Request> missing = requests.stream()
                    .filter(request -> !made.containsKey(request))
                    .toList();
            List<RunRecord> records = executor.makeAfresh(missing.stream()
                    .map(request -> RunTask.unstored(requireNonNull(cells.get(request.cell())), request.run()))
                    .toList());
            for (int i = 0; i < missing.size(); i++) {
                made.put(
                        missing.get(i),
                        new Result(records.get(i).makespan(), records.get(i).evaluations()));
            }
            return requests.stream()
                    .map(request -> requireNonNull(made.get(request)))
                    .toList();
        };
    }
}
