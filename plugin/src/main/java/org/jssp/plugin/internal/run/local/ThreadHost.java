package org.jssp.plugin.internal.run.local;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.run.HostedRun;
import org.jssp.plugin.internal.run.RunFailure;
import org.jssp.plugin.internal.run.RunHost;
import org.jssp.plugin.internal.run.RunOutcome;
import org.jssp.plugin.internal.run.RunRemarks;
import org.jssp.plugin.internal.run.RunRequest;
import org.jssp.plugin.internal.spec.algorithm.AlgorithmFactory;
import org.jssp.plugin.internal.spec.algorithm.AlgorithmKind;
import org.jssp.plugin.internal.spec.classes.UserClasses;
import org.jssp.plugin.internal.support.BackgroundThreads;
import org.jssp.plugin.internal.support.Json;
import org.jssp.plugin.internal.support.StackTraces;
import org.jssp.solver.Algorithm;
import org.jssp.solver.Schedule;
import org.jssp.solver.internal.algorithm.cpsat.CpSat;
import org.jssp.solver.internal.run.BrokenBudgetException;
import org.jssp.solver.internal.run.BudgetFiller;
import org.jssp.solver.internal.run.RecordingContext;

/** Makes each run on the thread that asks for it. */
public final class ThreadHost implements RunHost, AutoCloseable {
    private static final int MOST_MAKERS = 1000;
    private static final Duration LONGEST_SILENCE = Duration.ofSeconds(20);

    private final UserClasses classes;
    private final AlgorithmFactory factory;
    private final AwakeClock clock = AwakeClock.start();
    private final ScheduledThreadPoolExecutor alarms =
            new ScheduledThreadPoolExecutor(1, work -> BackgroundThreads.daemon("jssp-alarm", work));
    private final Map<String, Supplier<Algorithm>> makers = new HashMap<>();
    private final Map<Thread, String> underWay = new ConcurrentHashMap<>();

    public ThreadHost(UserClasses classes) {
        this.classes = classes;
        factory = new AlgorithmFactory(classes);
        alarms.setRemoveOnCancelPolicy(true);
    }

    @Override
    public HostedRun open(RunRequest request) {
        return new ThreadRun(request);
    }

    /** Returns the name of the run that each thread is making. */
    public Map<Thread, String> runsUnderWay() {
        return Map.copyOf(underWay);
    }

    private synchronized Supplier<Algorithm> makerOf(ObjectNode settings) {
        if (makers.size() > MOST_MAKERS) {
            makers.clear();
        }
        return makers.computeIfAbsent(settings.toString(), unused -> factory.makerOf(settings));
    }

    @Override
    public void close() {
        alarms.shutdownNow();
        clock.close();
    }

    private final class ThreadRun implements HostedRun {
        private record Start(Thread thread, AwakeClock.Reading time) {}

        private final RunRequest request;
        private final RecordingContext context;
        private volatile @Nullable Start start;

        ThreadRun(RunRequest request) {
            this.request = request;
            context = new RecordingContext(request.instance(), request.seed(), request.limits());
        }

        @Override
        public RunOutcome make() {
            Thread thread = Thread.currentThread();
            thread.setContextClassLoader(classes);
            underWay.put(thread, request.name());
            try {
                loadLibrary();
                return solve(makerOf(request.settings()));
            } finally {
                start = null;
                underWay.remove(thread);
                // An algorithm that leaves the thread interrupted would make it fail at its next file or socket.
                Thread.interrupted();
            }
        }

        private void loadLibrary() {
            try {
                if (request.kind() == AlgorithmKind.CP_SAT) {
                    CpSat.loadLibrary();
                }
            } catch (LinkageError e) {
                throw RunFailure.of(e);
            }
        }

        private RunOutcome solve(Supplier<Algorithm> maker) {
            AwakeClock.Reading began = clock.read();
            start = new Start(Thread.currentThread(), began);
            context.restartClock();
            if (request.kind() == AlgorithmKind.CLASS) {
                context.guardBudget(LONGEST_SILENCE);
            }
            Optional<Future<?>> alarm = context.timeLimit()
                    .map(limit -> alarms.schedule(context::stop, limit.toNanos(), TimeUnit.NANOSECONDS));
            Schedule schedule;
            try {
                schedule = fitted(maker.get()).solve(request.instance(), context);
                context.endGuard();
            } catch (BrokenBudgetException broken) {
                throw new RunFailure(RunFailure.Kind.ALGORITHM, String.valueOf(broken.getMessage()));
            } catch (Throwable thrown) {
                HeapReserve.releaseAfter(thrown);
                throw RunFailure.of(thrown);
            } finally {
                alarm.ifPresent(pending -> pending.cancel(false));
            }
            return outcome(schedule, began, clock.read());
        }

        private Algorithm fitted(Algorithm algorithm) {
            return request.isUnderBudget() && algorithm instanceof BudgetFiller filler
                    ? filler.under(request.limits(), Json.keysOf(request.settings()))
                    : algorithm;
        }

        private RunOutcome outcome(@Nullable Schedule schedule, AwakeClock.Reading began, AwakeClock.Reading ended) {
            if (schedule == null) {
                throw new RunFailure(RunFailure.Kind.ALGORITHM, "returned null in place of a schedule.");
            }
            if (!schedule.instance().equals(request.instance())) {
                throw new RunFailure(
                        RunFailure.Kind.BREACH,
                        "returned an infeasible schedule: the schedule was made for another instance.");
            }
            return RunOutcome.of(
                    schedule,
                    context,
                    ended.secondsSince(began),
                    ended.sleeps() > began.sleeps(),
                    RunRemarks.of(context));
        }

        @Override
        public void stop() {
            context.stop();
        }

        @Override
        public Optional<Inspection> inspect() {
            Start known = start;
            if (known == null) {
                return Optional.of(Inspection.IDLE);
            }
            return Optional.of(new Inspection(
                    clock.read().secondsSince(known.time()),
                    StackTraces.frames(known.thread().getStackTrace())));
        }
    }
}
