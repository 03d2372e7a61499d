package org.jssp.plugin.internal.run.command;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.run.HostedRun;
import org.jssp.plugin.internal.run.RunHost;
import org.jssp.plugin.internal.run.RunRequest;
import org.jssp.plugin.internal.run.local.AwakeClock;
import org.jssp.plugin.internal.run.process.ProgramFinder;
import org.jssp.plugin.internal.run.process.ProgramLauncher;
import org.jssp.plugin.internal.spec.algorithm.AlgorithmVariant;
import org.jssp.plugin.internal.spec.algorithm.ExternalSettings;
import org.jssp.plugin.internal.spec.algorithm.Placeholders;
import org.jssp.plugin.internal.support.Console;
import org.jssp.plugin.internal.support.JsspException;

/** Makes each run as a process of the user's program. */
public final class CommandHost implements RunHost, AutoCloseable {
    /**
     * What the runs of a build share. It is set up for the first run, so that a build without commands pays nothing.
     *
     * @param needPlainFiles the settings of the programs that could not read their instance from a pipe
     */
    record Shared(ProgramFinder finder, ProgramLauncher launcher, AwakeClock clock, Set<ObjectNode> needPlainFiles) {}

    private final ProgramFinder finder;
    private @Nullable Shared shared;
    private @Nullable Console console;
    private boolean closed;

    /** Programs will run in the given folder. */
    public CommandHost(Path folder) {
        finder = new ProgramFinder(folder.toAbsolutePath());
    }

    /** Passes each line of the programs' logs on as it comes. */
    public synchronized void showLogs(Console shownOn) {
        console = shownOn;
    }

    @Override
    public Optional<String> obstacle(AlgorithmVariant variant) {
        List<String> words = new ExternalSettings(variant.given()).filledWith(Map.of());
        String program = words.get(0);
        boolean dependsOnTheRun = !Placeholders.in(program).isEmpty();
        boolean isMissing = !dependsOnTheRun && finder.find(program).isEmpty();
        return isMissing ? Optional.of(finder.whyMissing(program)) : Optional.empty();
    }

    @Override
    public synchronized HostedRun open(RunRequest request) {
        if (closed) {
            throw new JsspException("The build has ended.");
        }
        try {
            if (shared == null) {
                shared = new Shared(
                        finder, new ProgramLauncher(finder), AwakeClock.start(), ConcurrentHashMap.newKeySet());
            }
            return new CommandRun(request, shared, new ProgramLog(console));
        } catch (IOException e) {
            String folder = System.getProperty("java.io.tmpdir");
            throw new JsspException("Cannot run commands: " + e + ". Check that " + folder + " can be written.", e);
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (shared != null) {
            shared.launcher().close();
            shared.clock().close();
        }
    }
}
