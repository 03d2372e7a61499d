package org.jssp.plugin.internal.slurm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jssp.plugin.internal.support.JsspException;

/** Slurm's commands. It needs no sacct, which many clusters lack. */
record SlurmCommands(Shell shell) {
    private static final Pattern TASK_AND_STATE = Pattern.compile("^ *(\\d{1,9}) ([A-Z_]+)", Pattern.MULTILINE);
    private static final Set<String> ENDED = Set.of(
            "COMPLETED",
            "FAILED",
            "CANCELLED",
            "TIMEOUT",
            "PREEMPTED",
            "NODE_FAIL",
            "OUT_OF_MEMORY",
            "BOOT_FAIL",
            "DEADLINE",
            "REVOKED");

    /** What a command printed, and how it ended. */
    record Reply(int status, String text) {}

    /** Runs a command. */
    interface Shell {
        Reply run(List<String> command);
    }

    static SlurmCommands onThisMachine() {
        return new SlurmCommands(SlurmCommands::start);
    }

    private static Reply start(List<String> command) {
        try {
            ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
            // A user's own defaults for squeue would hide tasks.
            builder.environment().keySet().removeIf(name -> name.startsWith("SQUEUE_"));
            Process process = builder.start();
            process.getOutputStream().close();
            String text = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
            return new Reply(process.waitFor(), text);
        } catch (IOException e) {
            return new Reply(127, e.getMessage() + ". Run the build on a login node that has Slurm on its PATH");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return new Reply(130, "interrupted");
        }
    }

    /** Returns the cluster's limit on the tasks of an array, or Slurm's default if it does not tell. */
    int largestArray() {
        return Pattern.compile("(?:MaxArraySize *= *|max_array_tasks=)(\\d{1,9})")
                .matcher(shell.run(List.of("scontrol", "show", "config")).text())
                .results()
                .mapToInt(found -> Math.max(1, Integer.parseInt(found.group(1))))
                .min()
                .orElse(1001);
    }

    /** Submits a script, and returns the job's id. */
    String submit(List<String> arguments) {
        Reply reply = shell.run(Stream.concat(Stream.of("sbatch", "--parsable"), arguments.stream())
                .toList());
        Matcher id = Pattern.compile("^(\\d+)(;\\S+)?$", Pattern.MULTILINE).matcher(reply.text());
        if (reply.status() != 0 || !id.find()) {
            throw new JsspException("Slurm did not take the job: " + reply.text());
        }
        return id.group(1);
    }

    /** Returns the state of each task that Slurm still knows, or nothing if it does not answer. */
    Optional<Map<Integer, String>> states(String job) {
        Reply reply = shell.run(
                List.of("squeue", "--noheader", "--array", "--states=all", "--jobs=" + job, "--format=%K %T"));
        if (reply.status() != 0) {
            return reply.text().contains("Invalid job id") ? Optional.of(Map.of()) : Optional.empty();
        }
        Map<Integer, String> states = new HashMap<>();
        Matcher line = TASK_AND_STATE.matcher(reply.text());
        while (line.find()) {
            states.put(Integer.valueOf(line.group(1)), line.group(2));
        }
        return Optional.of(states);
    }

    static boolean hasEnded(String state) {
        return ENDED.contains(state);
    }

    void cancel(String job) {
        shell.run(List.of("scancel", job));
    }
}
