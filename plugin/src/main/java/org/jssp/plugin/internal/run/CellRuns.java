package org.jssp.plugin.internal.run;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.spec.Experiment;
import org.jssp.plugin.internal.spec.cell.ExperimentCell;
import org.jssp.plugin.internal.spec.cell.ReportedAlgorithm;
import org.jssp.plugin.internal.spec.rule.Metric;
import org.jssp.solver.Instance;
import org.jssp.solver.Schedule;
import org.jssp.solver.internal.model.StepOptions;
import org.jssp.solver.internal.run.Curve;

/**
 * What is kept of a cell's runs: each one's figures, the best schedule, and the curves of the first few. Schedules and
 * curves are packed, so that many thousands of cells fit a small heap.
 */
public final class CellRuns {
    private static final int TRACED_IN_A_CELL = 100;
    private static final int TRACED_IN_ALL = 8000;

    /** A warning about one run. The text follows the run's name. */
    private record Warning(int run, String text) {}

    private record PackedCurve(boolean areWhole, PackedNumbers xs, PackedNumbers ys) {
        /** Whole numbers take far fewer bytes as they are. */
        private static long toBits(double x, boolean isWhole) {
            return isWhole ? (long) x : Double.doubleToLongBits(x);
        }

        static PackedCurve of(Curve curve) {
            boolean areWhole = curve.points().stream().allMatch(point -> point.x() == (double) (long) point.x());
            return new PackedCurve(
                    areWhole,
                    new PackedNumbers(curve.points().stream().mapToLong(point -> toBits(point.x(), areWhole))),
                    new PackedNumbers(curve.points().stream().mapToLong(point -> Double.doubleToLongBits(point.y()))));
        }

        Curve unpack() {
            long[] x = xs.unpack();
            long[] y = ys.unpack();
            return new Curve(IntStream.range(0, x.length)
                    .mapToObj(i -> new Curve.Point(
                            areWhole ? (double) x[i] : Double.longBitsToDouble(x[i]), Double.longBitsToDouble(y[i])))
                    .toList());
        }
    }

    private final ExperimentCell cell;
    private final ReportedAlgorithm algorithm;
    private final int[] makespans;
    private final long[] evaluations;
    private final double[] seconds;
    /** NaN where it is not known. */
    private final double[] processorSeconds;

    private final String[] machineOfRun;
    private final int[] paces;
    private final int[] scheduleHashes;
    private final int tracedRuns;
    private final Map<Integer, PackedCurve> convergence = new TreeMap<>();
    private final Map<Integer, PackedCurve> timelines = new TreeMap<>();
    private final Map<String, Map<Integer, PackedCurve>> series = new TreeMap<>();

    private final Set<String> placedSeries = new TreeSet<>();
    private @Nullable PackedNumbers bestStarts;
    private @Nullable PackedNumbers bestMachines;
    private int bestRun;
    private int crowdedRuns;
    private @Nullable Integer provenBound;
    private long loadMicros;
    private boolean uncounted;
    private boolean reportsProgress;
    private @Nullable Warning firstWarning;
    private @Nullable Warning firstFalseProgress;

    public CellRuns(ExperimentCell cell, int tracedRuns) {
        this(cell, cell.reportedAlgorithm(), tracedRuns);
    }

    public CellRuns(ExperimentCell cell, ReportedAlgorithm algorithm, int tracedRuns) {
        this.cell = cell;
        this.algorithm = algorithm;
        makespans = new int[cell.runs()];
        evaluations = new long[cell.runs()];
        seconds = new double[cell.runs()];
        processorSeconds = new double[cell.runs()];
        machineOfRun = new String[cell.runs()];
        paces = new int[cell.runs()];
        scheduleHashes = new int[cell.runs()];
        this.tracedRuns = Math.min(tracedRuns, cell.runs());
    }

    /** Returns an empty one for each cell, in their order. The more cells there are, the fewer curves each keeps. */
    public static Map<ExperimentCell, CellRuns> emptyOf(Experiment experiment) {
        int evenShare = TRACED_IN_ALL / experiment.cells().size();
        int traced = Math.max(1, Math.min(TRACED_IN_A_CELL, evenShare));
        Map<ExperimentCell, CellRuns> results = new LinkedHashMap<>();
        Map<ReportedAlgorithm, ReportedAlgorithm> shared = new HashMap<>();
        for (ExperimentCell cell : experiment.cells()) {
            ReportedAlgorithm algorithm = shared.computeIfAbsent(cell.reportedAlgorithm(), first -> first);
            results.put(cell, new CellRuns(cell, algorithm, traced));
        }
        return results;
    }

    /** Adds a run, counted from 1. The order in which runs are added changes nothing. */
    public void add(int run, RunRecord record) {
        makespans[run - 1] = record.makespan();
        evaluations[run - 1] = record.evaluations();
        seconds[run - 1] = record.seconds();
        paces[run - 1] = requireNonNullElse(record.pace(), 0);
        scheduleHashes[run - 1] = Objects.hash(record.makespan(), record.starts(), record.machines());
        reportsProgress |= record.provenConvergence().points().get(0).x() < record.evaluations();
        machineOfRun[run - 1] = record.machine().intern();
        processorSeconds[run - 1] = record.processorSeconds().orElse(Double.NaN);
        crowdedRuns += record.crowded() ? 1 : 0;
        addRemarks(run, requireNonNullElse(record.remarks(), RunRemarks.NONE));
        if (run <= tracedRuns) {
            addCurves(run, record);
        }
        if (isEmpty() || makespan(run) < makespan(bestRun) || (makespan(run) == makespan(bestRun) && run < bestRun)) {
            bestStarts = packed(record.starts());
            bestMachines = record.machines() == null ? null : packed(record.machines());
            bestRun = run;
        }
        if (record.claimedBest() < record.makespan() && isBefore(run, firstFalseProgress)) {
            String text = RunWarnings.falseProgress(record, cell.benchmark().scale());
            firstFalseProgress = new Warning(run, text);
        }
    }

    private static boolean isBefore(int run, @Nullable Warning known) {
        return known == null || run < known.run();
    }

    private void addRemarks(int run, RunRemarks remarks) {
        if (remarks.provenBound() != null) {
            provenBound = Math.max(remarks.provenBound(), requireNonNullElse(provenBound, 0));
        }
        uncounted |= remarks.uncounted() != null;
        placedSeries.addAll(requireNonNullElse(remarks.placedSeries(), List.of()));
        // A sum of whole numbers does not depend on the order of the runs.
        loadMicros += Math.round(1e6 * requireNonNullElse(remarks.loadSeconds(), 0.0));
        if (remarks.warning() != null && isBefore(run, firstWarning)) {
            firstWarning = new Warning(run, remarks.warning());
        }
    }

    private void addCurves(int run, RunRecord record) {
        convergence.put(run, PackedCurve.of(record.provenConvergence()));
        timelines.put(run, PackedCurve.of(record.provenTimeline()));
        record.series().forEach((name, curve) -> {
            series.computeIfAbsent(name, unused -> new TreeMap<>()).put(run, PackedCurve.of(curve));
        });
    }

    public ExperimentCell cell() {
        return cell;
    }

    public ReportedAlgorithm algorithm() {
        return algorithm;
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

    public boolean isEmpty() {
        return bestStarts == null;
    }

    public Schedule best() {
        Instance instance = cell.benchmark().instance();
        int[][] starts = unpacked(requireNonNull(bestStarts), instance);
        return bestMachines == null
                ? Schedule.of(instance, starts)
                : Schedule.of(instance, starts, unpacked(bestMachines, instance));
    }

    private static PackedNumbers packed(List<List<Integer>> jobs) {
        return new PackedNumbers(jobs.stream().flatMap(List::stream).mapToLong(Integer::longValue));
    }

    private static int[][] unpacked(PackedNumbers numbers, Instance instance) {
        PrimitiveIterator.OfLong next = Arrays.stream(numbers.unpack()).iterator();
        return StepOptions.byStep(instance, (job, step) -> (int) next.nextLong());
    }

    /** Tells whether the best run is shorter than any schedule that the catalogue knows. */
    public boolean hasRecord() {
        return cell.benchmark().isRecord(makespan(bestRun));
    }

    public int bestRun() {
        return bestRun;
    }

    /** Returns how many of the first runs have their curves kept. */
    public int tracedRuns() {
        return tracedRuns;
    }

    private static List<Curve> unpacked(Map<Integer, PackedCurve> byRun) {
        return byRun.values().stream().map(PackedCurve::unpack).toList();
    }

    public List<Curve> convergence() {
        return unpacked(convergence);
    }

    /** Returns the best makespans against microseconds. */
    public List<Curve> timelines() {
        return unpacked(timelines);
    }

    /** Tells whether the algorithm has counted its own work. */
    public boolean hasEvaluations() {
        boolean counts = algorithm.revision() != null
                || (!uncounted && Arrays.stream(evaluations).anyMatch(count -> count > 0));
        return counts && Metric.MEAN_EVALUATIONS.isReportedBy(cell);
    }

    /** Tells whether some run has counted its work before its end. */
    public boolean reportsProgress() {
        return reportsProgress && (hasEvaluations() || cell.variant().kind().alwaysReportsGains());
    }

    /** Tells whether all runs gave the very same schedule. */
    public boolean hasOneSchedule() {
        return Arrays.stream(scheduleHashes).allMatch(hash -> hash == scheduleHashes[0]);
    }

    /** Returns the mean {@link MachinePace} of the runs, if they had a time limit. */
    public OptionalInt pace() {
        OptionalDouble mean = paces().average();
        return mean.isPresent() ? OptionalInt.of((int) Math.round(mean.getAsDouble())) : OptionalInt.empty();
    }

    /** Returns the evaluations in the order of the runs. */
    public long[] allEvaluations() {
        return evaluations.clone();
    }

    public double meanSeconds() {
        return Arrays.stream(seconds).average().orElseThrow();
    }

    public List<String> seriesNames() {
        return series.keySet().stream().limit(16).toList();
    }

    /** Tells whether the algorithm has given the x of a recorded curve. Otherwise x counts its values. */
    public boolean isPlaced(String name) {
        return placedSeries.contains(name);
    }

    public List<Curve> series(String name) {
        return unpacked(series.getOrDefault(name, Map.of()));
    }

    public SortedSet<String> machines() {
        return Arrays.stream(machineOfRun).filter(Objects::nonNull).collect(Collectors.toCollection(TreeSet::new));
    }

    public String machine(int run) {
        return machineOfRun[run - 1];
    }

    public OptionalDouble processorSeconds(int run) {
        return DoubleStream.of(processorSeconds[run - 1])
                .filter(Double::isFinite)
                .findAny();
    }

    /** Returns nothing unless it is known for all runs. */
    public OptionalDouble meanProcessorSeconds() {
        return Arrays.stream(processorSeconds).average().stream()
                .filter(Double::isFinite)
                .findAny();
    }

    /** Returns the {@link MachinePace} of each run that had a time limit. */
    IntStream paces() {
        return Arrays.stream(paces).filter(pace -> pace > 0);
    }

    /** Returns how many timed runs had less than a core to themselves. */
    int crowdedRuns() {
        return crowdedRuns;
    }

    /** Returns the highest lower bound that a run has proved. */
    public Optional<Integer> provenBound() {
        return Optional.ofNullable(provenBound);
    }

    /** Returns the total time that the runs took to load, before their clocks started. */
    public double loadSeconds() {
        return loadMicros / 1e6;
    }

    /** Returns the warning of the first run that gave one. */
    Optional<String> warning() {
        return describe(firstWarning);
    }

    /** Returns a warning of the first run that reported a makespan as progress, and then returned a longer schedule. */
    Optional<String> falseProgress() {
        return describe(firstFalseProgress);
    }

    private Optional<String> describe(@Nullable Warning warning) {
        return Optional.ofNullable(warning).map(found -> RunTask.unstored(cell, found.run()) + " " + found.text());
    }
}
