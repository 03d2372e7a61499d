package org.jssp.solver.internal.run;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.jssp.solver.Instance;
import org.jssp.solver.RunContext;

/**
 * The context of one run. Whoever keeps the time limit calls {@link #stop}. Solvers may report from
 * threads of their own.
 */
public final class RecordingContext implements RunContext {
    private static final int MOST_SERIES = 16;

    private final long seed;
    private final RandomGenerator random;
    private final Budget budget;
    private final CurveRecorder convergence = new CurveRecorder();
    private final CurveRecorder timeline = new CurveRecorder();
    private final Map<String, CurveRecorder> series = new TreeMap<>();
    private final Map<String, Long> seriesLengths = new HashMap<>();
    private volatile boolean stopped;
    private long lastReported;

    /** The reports of several threads may overtake each other, so only those of one must not fall. */
    private @Nullable Thread lastReporter;

    private @Nullable BudgetGuard guard;
    private volatile OptionalInt provenBound = OptionalInt.empty();
    private volatile Optional<String> warning = Optional.empty();

    public RecordingContext(Instance instance, long seed, List<RunLimit> limits) {
        this.seed = seed;
        random = new RunRandom(seed);
        budget = new Budget(instance, limits);
    }

    @Override
    public RandomGenerator random() {
        return random;
    }

    /** Tells whether the run has drawn a random number. It draws one itself, so it can be asked only once, when the run has ended. */
    public boolean hasDrawn() {
        return random.nextLong() != new RunRandom(seed).nextLong();
    }

    @Override
    public boolean shouldStop() {
        if (guard != null) {
            guard.polled();
        }
        return stopped;
    }

    @Override
    public Optional<Duration> timeLimit() {
        return budget.limit(RunLimit.Time.class).map(RunLimit.Time::duration);
    }

    @Override
    public OptionalInt target() {
        return budget.limit(RunLimit.TargetMakespan.class)
                .map(target -> OptionalInt.of(target.makespan()))
                .orElse(OptionalInt.empty());
    }

    @Override
    public OptionalLong evaluationLimit() {
        return budget.limit(RunLimit.Evaluations.class).stream()
                .mapToLong(RunLimit.Evaluations::count)
                .findFirst();
    }

    public Optional<RunLimit.Stagnation> stagnationLimit() {
        return budget.limit(RunLimit.Stagnation.class);
    }

    @Override
    public synchronized double budgetSpent() {
        return budget.shareUsed();
    }

    /** Lets the run's time count from now. */
    public void restartClock() {
        budget.restartClock();
    }

    /** From now on, the context throws a {@link BrokenBudgetException} at an algorithm that does not keep to a budget of evaluations. */
    public void guardBudget(Duration longestSilence) {
        guard = budget.isCounted() ? new BudgetGuard(budget, longestSilence) : null;
    }

    /** Ends the guard with a last look, once the algorithm has returned. */
    public synchronized void endGuard() {
        if (guard != null) {
            guard.finish().ifPresent(this::warn);
        }
        guard = null;
    }

    @Override
    public synchronized void progress(long evaluations, int bestMakespan) {
        if (evaluations < lastReported && Thread.currentThread() == lastReporter && warning.isEmpty()) {
            warn("reported " + evaluations + " evaluations after " + lastReported
                    + ", so part of its work is not counted. Give context.progress the count since the run began.");
        }
        lastReported = evaluations;
        lastReporter = Thread.currentThread();
        if (budget.offer(evaluations, bestMakespan)) {
            timeline.add(budget.elapsedNanos() / 1000, bestMakespan);
            convergence.add(budget.evaluations(), bestMakespan);
        }
        if (budget.isSpent()) {
            stop();
        }
        if (guard != null) {
            guard.reported();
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

    /** Takes a makespan that the algorithm has shown no schedule can beat. */
    public void prove(int lowerBound) {
        provenBound = OptionalInt.of(lowerBound);
    }

    public OptionalInt provenBound() {
        return provenBound;
    }

    /** Takes a doubt about the result. The message goes on from the run's name. */
    public void warn(String message) {
        warning = Optional.of(message);
    }

    public Optional<String> warning() {
        return warning;
    }

    /** Tells the algorithm to stop. Any thread may call this. */
    public void stop() {
        stopped = true;
    }

    public synchronized long evaluations() {
        return budget.evaluations();
    }

    /** Returns the best makespan against evaluations. It is empty if the algorithm reported no progress. */
    public synchronized Curve convergence() {
        return convergence.curve();
    }

    /** Returns the best makespan against the microseconds since the run began. */
    public synchronized Curve timeline() {
        return timeline.curve();
    }

    /** Returns the recorded curves, sorted by name. */
    public synchronized Map<String, Curve> series() {
        Map<String, Curve> curves = new TreeMap<>();
        series.forEach((name, recorder) -> curves.put(name, recorder.curve()));
        return curves;
    }
}
