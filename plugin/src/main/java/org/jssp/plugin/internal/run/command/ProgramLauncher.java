package org.jssp.plugin.internal.run.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jssp.plugin.internal.support.Classpaths;
import org.jssp.plugin.internal.support.Folders;

/** Starts the programs of one build, and sees to it that none outlives the build. */
final class ProgramLauncher implements AutoCloseable {
    /** In a session of its own, a program cannot read the terminal, and its orphans can be found. */
    private final List<String> newSession;

    private final Path folder;
    private final Path scratch;
    private final String markOfBuild = UUID.randomUUID() + "/";
    private final Set<ProcessFamily> running = new HashSet<>();
    private final Process guardian;
    private long started;
    private boolean closed;

    /** A program that has been started. */
    record Program(Process process, ProcessFamily family) {}

    /** Takes the folder in which programs run. */
    ProgramLauncher(Path folder) throws IOException {
        this.folder = folder;
        newSession = new ProgramFinder(folder)
                .find("setsid").map(Path::toString).filter(unused -> File.separatorChar == '/').stream()
                        .toList();
        scratch = Files.createTempDirectory("jssp").toAbsolutePath();
        guardian = startGuardian();
    }

    private Process startGuardian() throws IOException {
        ProcessBuilder builder = inNewSession(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx32m",
                "-Xint",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-cp",
                Classpaths.locationOf(GuardianMain.class).toString(),
                GuardianMain.class.getName(),
                markOfBuild,
                scratch.toString()));
        builder.environment()
                .keySet()
                .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS", ProcessFamily.MARK));
        return builder.redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    private ProcessBuilder inNewSession(List<String> words) {
        return new ProcessBuilder(
                Stream.concat(newSession.stream(), words.stream()).toList());
    }

    /** Returns a folder that only this user can read, and that goes with the build. */
    Path scratch() {
        return scratch;
    }

    /** Python would keep its lines in a buffer, and lose them when it is asked to end. */
    synchronized Program start(List<String> words) throws IOException {
        if (closed) {
            throw new IOException("the build has ended");
        }
        String mark = markOfBuild + ++started + "/";
        ProcessBuilder builder = inNewSession(words).directory(folder.toFile());
        builder.environment().put(ProcessFamily.MARK, mark);
        builder.environment().putIfAbsent("PYTHONUNBUFFERED", "1");

        Set<String> strangers = ProcessTable.ids();
        Process process = builder.start();
        tellGuardian("+" + process.pid());
        Program program = new Program(process, new ProcessFamily(process.pid(), mark, strangers));
        running.add(program.family());
        process.getOutputStream().close();
        return program;
    }

    /** Kills what is left of a program and its children. */
    void end(Program program) {
        program.family().kill();
        synchronized (this) {
            if (running.remove(program.family())) {
                tellGuardian("-" + program.process().pid());
            }
        }
    }

    private void tellGuardian(String line) {
        try {
            guardian.getOutputStream().write((line + "\n").getBytes(UTF_8));
            guardian.getOutputStream().flush();
        } catch (IOException guardianIsGone) {
            // It is needed only if the build is killed too.
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        running.forEach(ProcessFamily::kill);
        running.clear();
        Folders.delete(scratch);
        guardian.destroyForcibly().onExit().join();
    }
}
