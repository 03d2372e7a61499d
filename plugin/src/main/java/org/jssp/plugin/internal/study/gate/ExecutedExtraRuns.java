package org.jssp.plugin.internal.study.gate;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jssp.plugin.internal.run.RunExecutor;
import org.jssp.plugin.internal.run.RunRecord;
import org.jssp.plugin.internal.run.RunTask;
import org.jssp.plugin.internal.spec.Experiment;
import org.jssp.plugin.internal.spec.cell.CellId;
import org.jssp.plugin.internal.spec.cell.ExperimentCell;

/** Makes the extra runs that the gate asks for: each once, however often it is asked for. */
public final class ExecutedExtraRuns implements ExtraRuns {
    private final RunExecutor executor;
    private final Supplier<List<String>> fileCheck;
    private final Map<CellId, ExperimentCell> cells = new HashMap<>();
    private final Map<Request, Result> made = new HashMap<>();

    /** Once a run has been made, {@code fileCheck} gives the {@link #warnings}. */
    public ExecutedExtraRuns(Experiment experiment, RunExecutor executor, Supplier<List<String>> fileCheck) {
        this.executor = executor;
        this.fileCheck = fileCheck;
        experiment.cells().forEach(cell -> cells.put(cell.id(), cell));
    }

    @Override
    public List<Result> make(List<Request> requests) {
        List<Request> missing =
                requests.stream().filter(request -> !made.containsKey(request)).toList();
        List<RunTask> tasks = missing.stream()
                .map(request -> RunTask.unstored(requireNonNull(cells.get(request.cell())), request.run()))
                .toList();
        Iterator<RunRecord> records = executor.makeAfresh(tasks).iterator();
        for (Request request : missing) {
            RunRecord run = records.next();
            made.put(request, new Result(run.makespan(), run.evaluations()));
        }
        return requests.stream()
                .map(request -> requireNonNull(made.get(request)))
                .toList();
    }

    @Override
    public List<String> warnings() {
        return made.isEmpty() ? List.of() : fileCheck.get();
    }
}
