package org.jssp.plugin.internal.run.local;

import java.time.Duration;
import java.util.function.LongSupplier;
import org.jssp.plugin.internal.support.BackgroundThreads;

/**
 * A clock that stands still while the machine sleeps or the process is suspended. It is read ten times a second. A long
 * gap between two readings, in which the process got little of the processor, was a sleep. A pause for garbage
 * collection uses the processor, so it counts as time.
 */
public final class AwakeClock implements AutoCloseable {
    private static final Duration TICK = Duration.ofMillis(100);
    private static final long SHORTEST_SLEEP = Duration.ofMillis(700).toNanos();

    /** A moment: the time awake so far, and how often the machine has slept. */
    public record Reading(long nanos, int sleeps) {
        public double secondsSince(Reading earlier) {
            return (nanos - earlier.nanos) / 1e9;
        }
    }

    private final LongSupplier steadyNanos;
    private final LongSupplier calendarNanos;
    private final LongSupplier processorNanos;
    private final Thread ticker = BackgroundThreads.daemon("jssp-clock", this::keepTicking);
    private long lastSteady;
    private long lastCalendar;
    private long lastProcessor;
    private long asleep;
    private int sleeps;

    /** There are two clocks, because on some systems the steady one does not count a sleep. */
    AwakeClock(LongSupplier steadyNanos, LongSupplier calendarNanos, LongSupplier processorNanos) {
        this.steadyNanos = steadyNanos;
        this.calendarNanos = calendarNanos;
        this.processorNanos = processorNanos;
        lastSteady = steadyNanos.getAsLong();
        lastCalendar = calendarNanos.getAsLong();
        lastProcessor = processorNanos.getAsLong();
    }

    public static AwakeClock start() {
        AwakeClock clock = new AwakeClock(
                System::nanoTime,
                () -> System.currentTimeMillis() * 1_000_000,
                () -> processorNanos(ProcessHandle.current()));
        clock.ticker.start();
        return clock;
    }

    /** Returns the processor time that a process has used. */
    public static long processorNanos(ProcessHandle process) {
        return process.info().totalCpuDuration().orElse(Duration.ZERO).toNanos();
    }

    private void keepTicking() {
        while (BackgroundThreads.pause(TICK)) {
            try {
                tick();
            } catch (OutOfMemoryError fullHeap) {
                // The run that filled the heap reports it.
            }
        }
    }

    private synchronized void tick() {
        read();
        lastProcessor = processorNanos.getAsLong();
    }

    public synchronized Reading read() {
        long steadyGap = steadyNanos.getAsLong() - lastSteady;
        long calendarGap = calendarNanos.getAsLong() - lastCalendar;
        lastSteady += steadyGap;
        lastCalendar += calendarGap;
        long gap = Math.max(steadyGap, calendarGap);
        if (gap > SHORTEST_SLEEP && processorNanos.getAsLong() - lastProcessor < gap / 2) {
            asleep += steadyGap;
            sleeps++;
        }
        return new Reading(lastSteady - asleep, sleeps);
    }

    @Override
    public void close() {
        ticker.interrupt();
    }
}
