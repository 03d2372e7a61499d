package org.jssp.plugin.internal.run.slurm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jssp.plugin.internal.support.JsspException;

/** Slurm's commands. It needs no sacct, which many clusters lack. */
record SlurmCommands(Shell shell) {
    private static final int DEFAULT_ARRAY_LIMIT = 1001;
    private static final Pattern ARRAY_LIMIT = Pattern.compile("(?:MaxArraySize *= *|max_array_tasks=)(\\d{1,9})");
    private static final Pattern JOB = Pattern.compile("^(\\d+)(?:;(\\S+))?$", Pattern.MULTILINE);
    private static final Pattern TASK = Pattern.compile("^ *(\\d{1,9}) ([A-Z_]+) (\\S+) (.*)$", Pattern.MULTILINE);

    /** A user's defaults that would hide tasks from squeue and scancel, keep sbatch from returning, or send errors past the task's log.
     * And the memory of a job that this build runs in, which its tasks would take for their own. */
    private static final Pattern MISLEADING_VARIABLE =
            Pattern.compile("(SQUEUE|SCANCEL)_.*|SBATCH_(WAIT|ERROR)|SLURM_MEM_PER_.*");

    /** What a command printed, and how it ended. */
    record Reply(int status, String text) {}

    /** Runs a command. */
    interface Shell {
        Reply run(List<String> command);
    }

    static SlurmCommands onThisMachine() {
        return new SlurmCommands(SlurmCommands::start);
    }

    /** Does not yield to an interrupt, since an interrupted build must still cancel its array. */
    private static Reply start(List<String> command) {
        try {
            ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
            builder.environment().keySet().removeIf(MISLEADING_VARIABLE.asMatchPredicate());
            Process process = builder.start();
            process.getOutputStream().close();
            String text = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
            return new Reply(process.onExit().join().exitValue(), text);
        } catch (IOException e) {
            return new Reply(127, e.getMessage() + ". Run the build on a login node that has Slurm on its PATH");
        }
    }

    /** Returns the lowest limit of these clusters on the tasks of an array, or Slurm's default if they do not tell. None means the default cluster. */
    int largestArray(List<String> clusters) {
        StringBuilder configuration = new StringBuilder();
        if (clusters.isEmpty()) {
            configuration.append(
                    shell.run(List.of("scontrol", "show", "config")).text());
        }
        for (String cluster : clusters) {
            configuration
                    .append(shell.run(List.of("scontrol", "--clusters=" + cluster, "show", "config"))
                            .text())
                    .append('\n');
        }
        return ARRAY_LIMIT
                .matcher(configuration)
                .results()
                .mapToInt(found -> Math.max(1, Integer.parseInt(found.group(1))))
                .min()
                .orElse(DEFAULT_ARRAY_LIMIT);
    }

    SlurmJob submit(List<String> arguments) {
        Reply reply = shell.run(Stream.concat(Stream.of("sbatch", "--parsable"), arguments.stream())
                .toList());
        Matcher job = JOB.matcher(reply.text());
        if (reply.status() != 0 || !job.find()) {
            throw new JsspException("Slurm did not take the job: " + reply.text());
        }
        return new SlurmJob(job.group(1), requireNonNullElse(job.group(2), ""));
    }

    /** Returns the state of each task that Slurm still knows, or nothing if it does not answer. */
    Optional<Map<Integer, TaskState>> states(SlurmJob job) {
        Reply reply = shell.run(job.command(
                "squeue",
                "--noheader",
                "--all",
                "--array",
                "--states=all",
                "--jobs=" + job.number(),
                "--format=%K %T %P %r"));
        if (reply.status() != 0) {
            return reply.text().contains("Invalid job id") ? Optional.of(Map.of()) : Optional.empty();
        }
        Map<Integer, TaskState> states = new TreeMap<>();
        Matcher line = TASK.matcher(reply.text());
        while (line.find()) {
            states.put(
                    Integer.valueOf(line.group(1)),
                    new TaskState(line.group(2), line.group(3), line.group(4).strip()));
        }
        return Optional.of(states);
    }

    Reply cancel(SlurmJob job) {
        return shell.run(job.cancelCommand());
    }
}
