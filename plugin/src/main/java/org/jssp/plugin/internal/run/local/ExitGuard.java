package org.jssp.plugin.internal.run.local;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.support.BackgroundThreads;
import org.jssp.plugin.internal.support.StackTraces;

/** Notices a call of {@code System.exit}, and tells it from a signal such as Ctrl-C. */
public final class ExitGuard implements AutoCloseable {
    /** A call of {@code System.exit}, with a line for each frame that led to it. */
    public record Call(@Nullable Thread thread, String frames) {
        public String describe() {
            return "called System.exit" + frames + "\nLet it return a schedule or throw an exception instead.";
        }
    }

    private final Thread hook;

    /** Either action runs while the JVM shuts down. */
    public ExitGuard(Consumer<Call> onCall, Runnable onSignal) {
        hook = new Thread(() -> findCall().ifPresentOrElse(onCall, onSignal), "jssp-exit-guard");
        Runtime.getRuntime().addShutdownHook(hook);
    }

    private static Optional<Call> findCall() {
        // A virtual thread is not listed, so a caller may stay unknown.
        Call call = new Call(null, "");
        for (Map.Entry<Thread, StackTraceElement[]> thread :
                Thread.getAllStackTraces().entrySet()) {
            List<StackTraceElement> frames = List.of(thread.getValue());
            if (frames.stream().anyMatch(frame -> frame.getClassName().startsWith("java.lang.Terminator"))) {
                return Optional.empty();
            }
            StackTraceElement[] callers = frames.stream()
                    .dropWhile(frame -> !isExit(frame))
                    .dropWhile(ExitGuard::isExit)
                    .toArray(StackTraceElement[]::new);
            if (callers.length > 0) {
                call = new Call(thread.getKey(), StackTraces.frames(callers));
            }
        }
        return Optional.of(call);
    }

    private static boolean isExit(StackTraceElement frame) {
        return frame.getClassName().startsWith("java.lang.")
                && frame.getMethodName().equals("exit");
    }

    @Override
    public void close() {
        BackgroundThreads.removeHook(hook);
    }
}
