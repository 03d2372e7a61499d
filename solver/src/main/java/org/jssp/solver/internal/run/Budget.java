package org.jssp.solver.internal.run;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jssp.solver.Instance;
import org.jssp.solver.internal.model.LowerBound;

/** The {@link Limits} of a run, its clock, and how far it has come. A run also ends at the instance's lower bound. */
public final class Budget {
    private final Limits limits;
    private volatile int lowerBound;
    private volatile long started = System.nanoTime();
    private long evaluations;
    private long evaluationsAtGain;
    private long bestMakespan = Long.MAX_VALUE;
    private boolean spent;

    public Budget(Instance instance, Limits limits) {
        this.limits = limits;
        lowerBound = LowerBound.of(instance);
    }

    public Limits limits() {
        return limits;
    }

    /** Adds evaluations, but none beyond a limit. */
    public void count(int added) {
        boolean mayOverrun = added > 1 || spent;
        evaluations += mayOverrun ? Math.min(added, evaluationsLeft()) : added;
        spent |= evaluations >= limits.lastEvaluation(evaluationsAtGain);
    }

    /** Notes the count since the run began, and a makespan found by then. Returns true if that is the best so far. */
    public boolean offer(long evaluationsSoFar, int makespan) {
        evaluations = Math.max(evaluations, evaluationsSoFar);
        boolean isGain = makespan < bestMakespan;
        if (isGain) {
            bestMakespan = makespan;
            evaluationsAtGain = spent ? evaluationsAtGain : evaluations;
        }
        spent |= isGoodEnough(bestMakespan);
        spent |= evaluations >= limits.lastEvaluation(evaluationsAtGain);
        return isGain;
    }

    /** Tells whether a makespan would end the run. Any thread may ask. */
    public boolean isGoodEnough(long makespan) {
        return makespan <= Math.max(lowerBound, limits.target());
    }

    /** Takes a makespan that no schedule can beat. Returns true if it is higher than the one before. */
    public boolean raiseLowerBound(int bound) {
        if (bound <= lowerBound) {
            return false;
        }
        lowerBound = bound;
        spent |= isGoodEnough(bestMakespan);
        return true;
    }

    /** Tells whether a count or a makespan has ended the run. It reads no clock: see {@link #setAlarm}. */
    public boolean isSpent() {
        return spent;
    }

    public long evaluations() {
        return evaluations;
    }

    public long evaluationsSinceGain() {
        return evaluations - evaluationsAtGain;
    }

    /** Returns the evaluations after which the run ends, unless it gains. */
    public long evaluationsLeft() {
        return spent ? 0 : Math.max(0, limits.lastEvaluation(evaluationsAtGain) - evaluations);
    }

    Overshoot overshoot() {
        return new Overshoot(evaluations, limits.lastEvaluation(evaluationsAtGain));
    }

    /** Returns {@link Long#MAX_VALUE} before the first schedule. */
    public long bestMakespan() {
        return bestMakespan;
    }

    public int lowerBound() {
        return lowerBound;
    }

    void restartClock() {
        started = System.nanoTime();
    }

    public long elapsedNanos() {
        return System.nanoTime() - started;
    }

    /** Has the JDK's timer thread call the action at the time limit. Returns what calls that off. */
    @SuppressWarnings("FutureReturnValueIgnored") // The action only sets a flag.
    Runnable setAlarm(Runnable action) {
        CompletableFuture<Runnable> alarm = new CompletableFuture<>();
        if (limits.hasTime()) {
            alarm.completeOnTimeout(action, limits.nanos() - elapsedNanos(), TimeUnit.NANOSECONDS)
                    .thenAccept(Runnable::run);
        }
        return () -> alarm.complete(() -> {});
    }

    /** Returns the share of the evaluations that is used, or 0 if they have no limit. */
    public double shareOfCount() {
        return limits.evaluations() == Limits.UNLIMITED ? 0 : Math.min(1, (double) evaluations / limits.evaluations());
    }

    /** Returns the share of the time that is used. Without a time limit it reads no clock, and returns 0. */
    public double shareOfTime() {
        return limits.hasTime() ? Math.min(1, (double) elapsedNanos() / limits.nanos()) : 0;
    }
}
