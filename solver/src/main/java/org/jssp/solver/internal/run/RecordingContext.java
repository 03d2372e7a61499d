package org.jssp.solver.internal.run;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.jssp.solver.Instance;
import org.jssp.solver.RunContext;
import org.jssp.solver.internal.model.LowerBound;

/**
 * The context of one run. It reads no clock: whoever keeps the time limit calls {@link #stop}. Solvers may report from
 * threads of their own.
 */
public final class RecordingContext implements RunContext {
    private static final int MOST_SERIES = 16;

    private final RandomGenerator random;
    private final @Nullable Duration timeLimit;
    private final OptionalInt target;
    private final int goodEnough;
    private final CurveRecorder convergence = new CurveRecorder();
    private final Map<String, CurveRecorder> series = new TreeMap<>();
    private final Map<String, Long> seriesLengths = new HashMap<>();
    private volatile boolean stopped;
    private long evaluations;
    private long best = Long.MAX_VALUE;

    public RecordingContext(Instance instance, long seed, @Nullable Duration timeLimit, OptionalInt target) {
        this.random = new RunRandom(seed);
        this.timeLimit = timeLimit;
        this.target = target;
        this.goodEnough = Math.max(LowerBound.of(instance), target.orElse(0));
    }

    @Override
    public RandomGenerator random() {
        return random;
    }

    @Override
    public boolean shouldStop() {
        return stopped;
    }

    @Override
    public Optional<Duration> timeLimit() {
        return Optional.ofNullable(timeLimit);
    }

    @Override
    public OptionalInt target() {
        return target;
    }

    @Override
    public synchronized void progress(long evaluations, int bestMakespan) {
        this.evaluations = Math.max(this.evaluations, evaluations);
        if (bestMakespan < best) {
            best = bestMakespan;
            convergence.add(this.evaluations, bestMakespan);
            if (bestMakespan <= goodEnough) {
                stop();
            }
        }
    }

    @Override
    public synchronized void record(String name, double value) {
        if (series.size() == MOST_SERIES && !series.containsKey(name)) {
            throw new IllegalArgumentException(
                    "a run can record at most " + MOST_SERIES + " series, and '" + name + "' is one more");
        }
        CurveRecorder recorder = series.computeIfAbsent(name, unused -> new CurveRecorder());
        long x = seriesLengths.merge(name, 1L, Long::sum) - 1;
        if (Double.isFinite(value)) {
            recorder.add(x, value);
        }
    }

    /** Tells the algorithm to stop. Any thread may call this. */
    public void stop() {
        stopped = true;
    }

    public synchronized long evaluations() {
        return evaluations;
    }

    /** Returns the best makespan against evaluations. It is empty if the algorithm reported no progress. */
    public synchronized Curve convergence() {
        return convergence.curve();
    }

    /** Returns the recorded curves, sorted by name. */
    public synchronized Map<String, Curve> series() {
        Map<String, Curve> curves = new TreeMap<>();
        series.forEach((name, recorder) -> curves.put(name, recorder.curve()));
        return curves;
    }
}
