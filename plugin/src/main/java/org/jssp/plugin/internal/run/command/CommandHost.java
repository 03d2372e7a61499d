package org.jssp.plugin.internal.run.command;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.run.HostedRun;
import org.jssp.plugin.internal.run.RunHost;
import org.jssp.plugin.internal.run.RunRequest;
import org.jssp.plugin.internal.run.local.AwakeClock;
import org.jssp.plugin.internal.spec.algorithm.AlgorithmVariant;
import org.jssp.plugin.internal.spec.algorithm.ExternalSettings;
import org.jssp.plugin.internal.spec.algorithm.Placeholders;
import org.jssp.plugin.internal.support.BackgroundThreads;
import org.jssp.plugin.internal.support.Console;
import org.jssp.plugin.internal.support.JsspException;

/** Makes each run as a process of the user's program. */
public final class CommandHost implements RunHost, AutoCloseable {
    /**
     * What the runs of a build share. It is set up for the first, so that a build without commands pays nothing.
     *
     * @param readers threads for the programs' streams
     * @param needPlainFiles the settings of the programs that could not read their instance from a pipe
     */
    record Shared(
            ProgramFinder finder,
            ProgramLauncher launcher,
            AwakeClock clock,
            ExecutorService readers,
            Set<ObjectNode> needPlainFiles) {}

    private final ProgramFinder finder;
    private @Nullable Shared shared;
    private @Nullable Console console;
    private boolean closed;

    /** Takes the folder in which programs run. */
    public CommandHost(Path folder) {
        finder = new ProgramFinder(folder.toAbsolutePath());
    }

    /** Passes each line of the programs' logs on as it comes. */
    public synchronized void showLogs(Console shownOn) {
        console = shownOn;
    }

    @Override
    public Optional<String> obstacle(AlgorithmVariant variant) {
        String program =
                new ExternalSettings(variant.given()).filledWith(Map.of()).get(0);
        boolean dependsOnTheRun = !Placeholders.in(program).isEmpty();
        return dependsOnTheRun || finder.find(program).isPresent()
                ? Optional.empty()
                : Optional.of(finder.whyMissing(program));
    }

    @Override
    public synchronized HostedRun open(RunRequest request) {
        if (closed) {
            throw new JsspException("The build has ended.");
        }
        if (shared == null) {
            shared = setUp();
        }
        return new CommandRun(request, shared, new ProgramLog(console));
    }

    private Shared setUp() {
        try {
            return new Shared(
                    finder,
                    new ProgramLauncher(finder.folder()),
                    AwakeClock.start(),
                    Executors.newCachedThreadPool(work -> BackgroundThreads.daemon("jssp-command-output", work)),
                    ConcurrentHashMap.newKeySet());
        } catch (IOException e) {
            throw new JsspException(
                    "Cannot run commands: " + e + ". Check that " + System.getProperty("java.io.tmpdir")
                            + " can be written.",
                    e);
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (shared != null) {
            shared.launcher().close();
            shared.readers().shutdown();
            shared.clock().close();
        }
    }
}
