package org.jssp.plugin.internal.run.slurm;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jssp.plugin.internal.run.process.Processes;
import org.jssp.plugin.internal.run.process.Processes.Reply;
import org.jssp.plugin.internal.support.JsspException;

/** Calls Slurm's commands, but never sacct, which many clusters lack. */
record SlurmCommands(Function<List<String>, Reply> shell) {
    private static final int DEFAULT_ARRAY_LIMIT = 1001;
    private static final Pattern ARRAY_LIMIT = Pattern.compile("(?:MaxArraySize *= *|max_array_tasks=)(\\d{1,9})");
    private static final Pattern JOB = Pattern.compile("^(\\d+)(?:;(\\S+))?$", Pattern.MULTILINE);
    private static final Pattern TASK = Pattern.compile("^ *(\\d{1,9}) ([A-Z_]+) (\\S+) (.*)$", Pattern.MULTILINE);

    /**
     * Variables that would hide tasks from squeue and scancel, keep sbatch from returning, send errors past a task's
     * log, or give the tasks the memory of the job that this build runs in.
     */
    private static final Pattern MISLEADING_VARIABLE =
            Pattern.compile("(SQUEUE|SCANCEL)_.*|SBATCH_(WAIT|ERROR)|SLURM_MEM_PER_.*");

    /** Runs a command on this machine. */
    static Reply run(List<String> command) {
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().keySet().removeIf(MISLEADING_VARIABLE.asMatchPredicate());
        try {
            return Processes.run(builder);
        } catch (IOException e) {
            return new Reply(127, e.getMessage() + ". Run the build on a login node that has Slurm on its PATH");
        }
    }

    /** Returns the lowest limit on an array's tasks among these clusters. An empty list means the default cluster. */
    int largestArray(List<String> clusters) {
        Stream<List<String>> commands = clusters.isEmpty()
                ? Stream.of(List.of("scontrol", "show", "config"))
                : clusters.stream().map(cluster -> List.of("scontrol", "--clusters=" + cluster, "show", "config"));
        return commands.map(shell)
                .flatMap(reply -> ARRAY_LIMIT.matcher(reply.text()).results())
                .mapToInt(found -> Math.max(1, Integer.parseInt(found.group(1))))
                .min()
                .orElse(DEFAULT_ARRAY_LIMIT);
    }

    SlurmJob submit(List<String> arguments) {
        Reply reply = shell.apply(Stream.concat(Stream.of("sbatch", "--parsable"), arguments.stream())
                .toList());
        Matcher job = JOB.matcher(reply.text());
        if (reply.status() != 0 || !job.find()) {
            throw new JsspException("Slurm did not take the job: " + reply.text());
        }
        return new SlurmJob(job.group(1), requireNonNullElse(job.group(2), ""));
    }

    /** Returns the state of each task that Slurm still knows, or nothing if it does not answer. */
    Optional<Map<Integer, TaskState>> states(SlurmJob job) {
        List<String> command = job.command("squeue", "--noheader", "--all", "--array", "--states=all");
        command.addAll(List.of("--jobs=" + job.number(), "--format=%K %T %P %r"));
        Reply reply = shell.apply(command);
        if (reply.status() != 0) {
            return reply.text().contains("Invalid job id") ? Optional.of(Map.of()) : Optional.empty();
        }
        Map<Integer, TaskState> states = new TreeMap<>();
        Matcher line = TASK.matcher(reply.text());
        while (line.find()) {
            String reason = line.group(4).strip();
            states.put(Integer.valueOf(line.group(1)), new TaskState(line.group(2), line.group(3), reason));
        }
        return Optional.of(states);
    }

    /** Returns what scancel has printed. */
    String cancel(SlurmJob job) {
        return shell.apply(job.command("scancel", job.number())).text();
    }
}
