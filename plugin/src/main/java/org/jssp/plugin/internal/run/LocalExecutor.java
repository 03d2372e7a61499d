package org.jssp.plugin.internal.run;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.support.Console;
import org.jssp.plugin.internal.support.JsspException;

/**
 * Makes runs side by side in this process. The calling thread watches them, so a run that hangs cannot hang the build.
 *
 * @param store keeps each finished run; all threads call it
 */
public record LocalExecutor(int threads, Consumer<RunRecord> store, ClassLoader userClasses, Console console)
        implements RunExecutor {
    @Override
    public void execute(List<RunTask> tasks, BiConsumer<RunTask, RunRecord> listener) {
        int workers = Math.min(
                tasks.size(),
                HeapCheck.threadsThatFit(
                        tasks.stream().map(RunTask::cell).distinct().toList(), threads, console));
        Batch batch = new Batch(tasks, listener);
        Thread exitGuard = new Thread(batch::onShutdown);
        Runtime.getRuntime().addShutdownHook(exitGuard);
        try {
            batch.run(workers);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new JsspException("The build was cancelled. Finished runs are kept.", e);
        } finally {
            batch.cancel();
            removeHook(exitGuard);
        }
    }

    /** Removes a shutdown hook, unless the shutdown has begun. */
    public static void removeHook(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The hook runs now, which is what it is for.
        }
    }

    private final class Batch {
        private final Queue<RunTask> queue;
        private final BiConsumer<RunTask, RunRecord> listener;
        private final Map<Thread, ActiveRun> active = new ConcurrentHashMap<>();
        private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        private final ScheduledThreadPoolExecutor clock =
                new ScheduledThreadPoolExecutor(1, work -> daemon(work, "jssp-clock"));
        private volatile boolean cancelled;

        /** The longest runs go first, so that no core waits long at the end. */
        Batch(List<RunTask> tasks, BiConsumer<RunTask, RunRecord> listener) {
            queue = tasks.stream()
                    .sorted(Comparator.comparingDouble(RunTask::cost).reversed())
                    .collect(Collectors.toCollection(ConcurrentLinkedQueue::new));
            this.listener = listener;
            clock.setRemoveOnCancelPolicy(true);
        }

        private Thread daemon(Runnable work, String name) {
            Thread thread = new Thread(work, name);
            thread.setDaemon(true);
            thread.setContextClassLoader(userClasses);
            return thread;
        }

        void run(int workers) throws InterruptedException {
            CountDownLatch working = new CountDownLatch(workers);
            for (int i = 1; i <= workers; i++) {
                daemon(() -> work(working), "jssp-run-" + i).start();
            }
            while (!working.await(50, TimeUnit.MILLISECONDS) && failure.get() == null) {
                active.values().forEach(ActiveRun::refuseIfOverdue);
            }
            Throwable thrown = failure.get();
            if (thrown != null) {
                throw thrown instanceof JsspException known
                        ? known
                        : new JsspException("A run failed: " + thrown, thrown);
            }
        }

        private void work(CountDownLatch working) {
            try {
                for (RunTask task = queue.poll(); task != null && !cancelled; task = queue.poll()) {
                    ActiveRun run = new ActiveRun(task);
                    active.put(Thread.currentThread(), run);
                    RunRecord record = run.execute(clock);
                    // A cancelled run has stopped early, and is not the run that its key stands for.
                    if (!cancelled) {
                        store.accept(record);
                        report(task, record);
                    }
                }
            } catch (Throwable thrown) {
                failure.compareAndSet(null, thrown);
            } finally {
                active.remove(Thread.currentThread());
                working.countDown();
            }
        }

        private synchronized void report(RunTask task, RunRecord record) {
            listener.accept(task, record);
        }

        void cancel() {
            cancelled = true;
            active.forEach((thread, run) -> {
                run.cancel();
                thread.interrupt();
            });
            clock.shutdownNow();
        }

        /** An algorithm that calls System.exit(0) would otherwise end the build as a success. */
        void onShutdown() {
            active.forEach((thread, run) -> {
                if (Arrays.stream(thread.getStackTrace())
                        .anyMatch(frame -> frame.getClassName().equals("java.lang.Runtime")
                                && frame.getMethodName().equals("exit"))) {
                    System.err.println(run.failure("called System.exit. Let it return a schedule")
                            .getMessage());
                    Runtime.getRuntime().halt(2);
                }
            });
        }
    }
}
