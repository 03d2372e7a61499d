package org.jssp.plugin.internal.run;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.spec.Cell;
import org.jssp.solver.Schedule;
import org.jssp.solver.internal.run.Curve;

/** What is kept of a cell's runs: each one's figures, the best schedule, and the curves of the first few. */
public final class CellResult {
    private final Cell cell;
    private final int[] makespans;
    private final long[] evaluations;
    private final double[] seconds;
    private final int tracedRuns;
    private final SortedMap<Integer, Map<String, Curve>> series = new TreeMap<>();
    private final SortedMap<Integer, Curve> convergence = new TreeMap<>();
    private final SortedSet<String> machines = new TreeSet<>();
    private @Nullable Schedule best;
    private int bestRun;

    public CellResult(Cell cell, int tracedRuns) {
        this.cell = cell;
        this.tracedRuns = tracedRuns;
        makespans = new int[cell.runs()];
        evaluations = new long[cell.runs()];
        seconds = new double[cell.runs()];
    }

    /** Takes a run, counted from 1. The order in which runs arrive changes nothing. */
    public void add(int run, RunRecord record) {
        makespans[run - 1] = record.makespan();
        evaluations[run - 1] = record.evaluations();
        seconds[run - 1] = record.seconds();
        machines.add(record.machine());
        if (run <= tracedRuns) {
            convergence.put(run, record.convergence());
            series.put(run, record.series());
        }
        if (best == null
                || record.makespan() < best.makespan()
                || (record.makespan() == best.makespan() && run < bestRun)) {
            best = record.schedule(cell.benchmark().instance());
            bestRun = run;
        }
    }

    public Cell cell() {
        return cell;
    }

    /** Returns the makespans in the order of the runs. */
    public int[] makespans() {
        return makespans.clone();
    }

    public int makespan(int run) {
        return makespans[run - 1];
    }

    public long evaluations(int run) {
        return evaluations[run - 1];
    }

    public double seconds(int run) {
        return seconds[run - 1];
    }

    public Schedule best() {
        return requireNonNull(best);
    }

    public int bestRun() {
        return bestRun;
    }

    public List<Curve> convergence() {
        return List.copyOf(convergence.values());
    }

    public List<String> seriesNames() {
        return series.values().stream()
                .flatMap(curves -> curves.keySet().stream())
                .distinct()
                .sorted()
                .limit(16)
                .toList();
    }

    public List<Curve> series(String name) {
        return series.values().stream()
                .flatMap(curves -> Stream.ofNullable(curves.get(name)))
                .toList();
    }

    public SortedSet<String> machines() {
        return machines;
    }
}
