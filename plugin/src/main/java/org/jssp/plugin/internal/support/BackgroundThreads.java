package org.jssp.plugin.internal.support;

import java.time.Duration;

/** Threads that work beside a build: daemons, and shutdown hooks. */
public final class BackgroundThreads {
    private BackgroundThreads() {}

    /** Starts a thread that does not keep the JVM alive. */
    public static Thread start(String name, Runnable work) {
        Thread thread = daemon(name, work);
        thread.start();
        return thread;
    }

    public static Thread daemon(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        return thread;
    }

    /** Removes a shutdown hook, unless the shutdown has begun. */
    public static void removeHook(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // It is too late: the hook is already running.
        }
    }

    /** Sleeps, and returns false if the thread is interrupted. */
    public static boolean pause(Duration time) {
        try {
            Thread.sleep(time.toMillis());
            return true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
