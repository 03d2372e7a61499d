package org.jssp.plugin.internal.worker;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.binding.AlgorithmBinder;
import org.jssp.plugin.internal.binding.Declaration;
import org.jssp.plugin.internal.binding.UserClasses;
import org.jssp.plugin.internal.binding.Variant;
import org.jssp.plugin.internal.run.ExitGuard;
import org.jssp.plugin.internal.run.HeapReserve;
import org.jssp.plugin.internal.run.HostedRun;
import org.jssp.plugin.internal.run.RunFailure;
import org.jssp.plugin.internal.run.ThreadHost;
import org.jssp.plugin.internal.support.Background;
import org.jssp.plugin.internal.support.Stacks;
import org.jssp.plugin.internal.yaml.Problems;
import org.jssp.solver.Instance;

/** The program of a worker. Its main thread calls the user's classes; another listens, so that it can answer at any time. */
public final class WorkerMain {
    /** After Ctrl-C, which reaches the workers too, the build may still ask for the best schedule so far. */
    private static final Duration AFTER_A_SIGNAL = Duration.ofSeconds(10);

    private static final Duration FOR_SHUTDOWN_HOOKS = Duration.ofSeconds(5);
    private static final Duration FOR_LEFTOVER_THREADS = Duration.ofMillis(250);

    private final Link link;

    private final UserClasses classes;
    private final ThreadHost host;
    private final Thread mainThread = Thread.currentThread();
    private final ThreadGroup userThreads = mainThread.getThreadGroup();
    private final BlockingQueue<Supplier<Message>> jobs = new LinkedBlockingQueue<>();
    private final ExitGuard exitGuard = new ExitGuard(this::onExitCall, () -> Background.pause(AFTER_A_SIGNAL));
    private @Nullable Instance instance;
    private @Nullable HostedRun run;

    private WorkerMain(Link link, UserClasses classes) {
        this.link = link;

        this.classes = classes;
        host = new ThreadHost(classes);
    }

    /** Takes the path of the build's socket. */
    public static void main(String[] arguments) throws IOException {
        Link link = new Link(SocketChannel.open(UnixDomainSocketAddress.of(arguments[0])));
        Message.Start start = (Message.Start) link.receive();
        UserClasses classes =
                new UserClasses(start.classpath().stream().map(Path::of).toList());
        HeapReserve.keep();
        new WorkerMain(link, classes).serve();
    }

    private void serve() {
        Thread.setDefaultUncaughtExceptionHandler(this::onUncaught);
        Background.start("jssp-listener", this::listen);
        send(new Message.Ready());
        while (true) {
            try {
                mainThread.setContextClassLoader(classes);
                send(jobs.take().get());
            } catch (InterruptedException byALeftoverThread) {
                // Only the build may end this loop.
            }
        }
    }

    /** It reads no more after the last request, as a JVM that exits waits 300 ms for a thread that is reading. */
    private void listen() {
        try {
            for (Message request = link.receive(); !(request instanceof Message.Quit); request = link.receive()) {
                accept(request);
            }
            quit();
        } catch (IOException buildIsGone) {
            halt();
        }
    }

    private void accept(Message request) {
        if (request instanceof Message.Load load) {
            instance = Instance.of(load.machines(), load.durations());
        } else if (request instanceof Message.Run wanted) {
            HostedRun opened = host.open(wanted.on(requireNonNull(instance)));
            run = opened;
            jobs.add(() -> make(opened));
        } else if (request instanceof Message.Bind bind) {
            jobs.add(() -> bind(bind.declaration()));
        } else if (request instanceof Message.Count count) {
            jobs.add(() -> new Message.Counted(new AlgorithmBinder(classes).count(count.declaration())));
        } else if (request instanceof Message.Inspect) {
            send(new Message.Inspected(inspect()));
        } else if (request instanceof Message.Stop) {
            requireNonNull(run).stop();
        } else if (request instanceof Message.Settle) {
            jobs.add(this::settle);
        }
    }

    private static Message make(HostedRun run) {
        try {
            return new Message.Done(run.make());
        } catch (RunFailure failure) {
            return Message.Failed.of(failure);
        } catch (InterruptedException e) {
            return Message.Failed.of(RunFailure.of(e));
        }
    }

    private Message bind(Declaration declaration) {
        Problems problems = new Problems();
        List<Variant> variants = new AlgorithmBinder(classes).bind(declaration, problems);
        return new Message.Bound(variants, problems.errors(), problems.warnings());
    }

    /** Outside a run, the stack is that of a constructor. */
    private HostedRun.Inspection inspect() {
        HostedRun.Inspection ofNoRun = new HostedRun.Inspection(0, Stacks.frames(mainThread.getStackTrace()));
        try {
            return run == null
                    ? ofNoRun
                    : run.inspect().filter(found -> found.seconds() > 0).orElse(ofNoRun);
        } catch (InterruptedException e) {
            return ofNoRun;
        }
    }

    /** A thread that waits without a time limit, as those of an idle pool do, will do nothing more. */
    private Message settle() {
        long deadline = System.nanoTime() + FOR_LEFTOVER_THREADS.toNanos();
        while (hasBusyUserThread() && System.nanoTime() < deadline) {
            Background.pause(Duration.ofMillis(5));
        }
        return new Message.Ready();
    }

    private boolean hasBusyUserThread() {
        Thread[] threads = new Thread[userThreads.activeCount() + 16];
        return Arrays.stream(threads, 0, userThreads.enumerate(threads))
                .filter(thread ->
                        !thread.equals(mainThread) && !thread.getName().startsWith("jssp-"))
                .anyMatch(thread -> thread.getState() != Thread.State.WAITING || isExiting(thread));
    }

    private static boolean isExiting(Thread thread) {
        return Arrays.stream(thread.getStackTrace())
                .anyMatch(frame -> frame.getClassName().equals("java.lang.Shutdown"));
    }

    /** An orderly exit lets the user's shutdown hooks and agents, such as a profiler, write their files. */
    private void quit() {
        exitGuard.close();
        endChildren();
        Background.start("jssp-exit", () -> System.exit(0));
        Background.start("jssp-last-resort", () -> {
            Background.pause(FOR_SHUTDOWN_HOOKS);
            halt();
        });
    }

    private void onExitCall(ExitGuard.Call call) {
        die(new RunFailure(RunFailure.Kind.ALGORITHM, call.describe()));
    }

    /** A thread that a full heap has ended may have left the run with a wrong result, or waiting for ever. */
    private void onUncaught(Thread thread, Throwable thrown) {
        HeapReserve.releaseAfter(thrown);
        if (thrown instanceof OutOfMemoryError
                || thread.equals(mainThread)
                || thread.getName().startsWith("jssp-")) {
            try {
                die(RunFailure.of(thrown));
            } finally {
                Runtime.getRuntime().halt(WorkerEnd.FULL_HEAP_STATUS);
            }
        }
        System.err.println("Exception in thread \"" + thread.getName() + "\" " + Stacks.describe(thrown));
    }

    private void die(RunFailure cause) {
        send(new Message.Dying(Message.Failed.of(cause)));
        halt();
    }

    private void send(Message message) {
        try {
            // An interrupted thread would close the socket.
            Thread.interrupted();
            link.send(message);
        } catch (IOException buildIsGone) {
            halt();
        }
    }

    private static void halt() {
        endChildren();
        Runtime.getRuntime().halt(1);
    }

    private static void endChildren() {
        ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
    }
}
