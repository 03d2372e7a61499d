package org.jssp.plugin.internal.run.worker;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;
import static org.jssp.plugin.internal.run.RunFailure.Kind.ALGORITHM;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jssp.plugin.internal.run.RunFailure;
import org.jssp.plugin.internal.support.StackTraces;

/** Works out why a worker ended without sending a reason. */
final class WorkerExitDiagnosis {
    /** The exit status of a worker whose heap is too full to send a message, as with -XX:+ExitOnOutOfMemoryError. */
    static final int FULL_HEAP_STATUS = 3;

    /** 128 plus the number of SIGHUP, SIGINT, SIGKILL and SIGTERM. */
    private static final Set<Integer> KILLED_STATUSES = Set.of(129, 130, 137, 143);

    private static final Pattern JAVA_FRAME = Pattern.compile("[jJ] +(?:\\d+%? +)?(?:c[12] +)?([\\w$.<>]+)\\(.*");
    private static final int MOST_FRAMES = 12;

    private WorkerExitDiagnosis() {}

    /** Returns where a JVM that crashes is told to leave its log. */
    static Path crashLog(String processId) {
        return Path.of(System.getProperty("java.io.tmpdir"), "jssp-crash-" + processId + ".log");
    }

    static RunFailure explain(Process process, String lastOutput) {
        Path log = crashLog(Long.toString(process.pid()));
        int status = process.exitValue();
        if (lastOutput.contains("#") && Files.exists(log)) {
            return new RunFailure(ALGORITHM, "crashed its JVM" + summary(log) + "\nThe JVM's own account is in " + log);
        }
        if (KILLED_STATUSES.contains(status)) {
            return RunFailure.killed(status, lastOutput);
        }
        String fullHeap = status == FULL_HEAP_STATUS ? ", or its heap was full" : "";
        String causes = "It called Runtime.halt, or native code exited or crashed" + fullHeap + ".";
        return new RunFailure(ALGORITHM, "ended its JVM with exit code " + status + ". " + causes + lastOutput);
    }

    /** Returns the signal or error, and the Java frames that led to it. */
    private static String summary(Path log) {
        try {
            List<String> lines = Files.readAllLines(log, ISO_8859_1);
            String cause = lines.stream()
                    .filter(line -> line.matches("#  \\S.*"))
                    .findFirst()
                    .map(line -> ": " + line.substring(1).strip().replaceFirst("( at pc=|, pid=).*", ""))
                    .orElse("");
            String frames = lines.stream()
                    .map(JAVA_FRAME::matcher)
                    .filter(Matcher::matches)
                    .map(frame -> frame.group(1))
                    .takeWhile(method -> !StackTraces.callsUserCode(method))
                    .distinct()
                    .limit(MOST_FRAMES)
                    .map(method -> "\n    at " + method)
                    .collect(joining());
            return cause + frames;
        } catch (IOException unreadable) {
            return "";
        }
    }
}
