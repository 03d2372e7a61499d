package org.jssp.solver.internal.algorithm.search;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The threads of one run. With one worker it starts none, and tasks run on the caller's thread. */
public final class SearchThreads implements AutoCloseable {
    public static final SearchThreads SINGLE = new SearchThreads(1);

    private final int workers;
    private final @Nullable ExecutorService threads;

    public SearchThreads(int workers) {
        this.workers = workers;
        threads = workers == 1 ? null : Executors.newFixedThreadPool(workers, SearchThreads::newThread);
    }

    private static Thread newThread(Runnable work) {
        Thread thread = new Thread(work, "jssp-search");
        thread.setDaemon(true);
        return thread;
    }

    public int workers() {
        return workers;
    }

    /** A task that has been started. */
    public interface Pending<T> {
        /** Waits for its result, and throws what it threw. */
        T await();
    }

    public <T> Pending<T> start(Supplier<T> task) {
        if (threads == null) {
            return task::get;
        }
        CompletableFuture<T> result = CompletableFuture.supplyAsync(task, threads);
        return () -> {
            try {
                return result.join();
            } catch (CompletionException e) {
                if (e.getCause() instanceof Error error) {
                    throw error;
                }
                throw e.getCause() instanceof RuntimeException cause ? cause : e;
            }
        };
    }

    /** Runs tasks at the same time, and waits for all. */
    public void together(List<Runnable> tasks) {
        List<Pending<Runnable>> others = tasks.stream()
                .skip(1)
                .map(task -> start(() -> {
                    task.run();
                    return task;
                }))
                .toList();
        tasks.get(0).run();
        others.forEach(Pending::await);
    }

    @Override
    public void close() {
        if (threads != null) {
            threads.shutdownNow();
        }
    }
}
