package org.jssp.plugin.internal.run.slurm;

import java.time.Duration;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jssp.plugin.internal.support.JsspException;
import org.jssp.plugin.internal.support.ShellWords;

/**
 * What a job array asks of the cluster. Empty text leaves the choice to Slurm.
 *
 * @param cpus of each task, which makes that many runs side by side
 * @param tasks the most tasks in an array
 * @param retries how often the runs of a lost task are submitted again
 * @param holdLimit how long an array may stay held
 * @param fileWait how long a finished task's files may take to appear
 */
public record SlurmOptions(
        String partition,
        String account,
        String time,
        int cpus,
        String memory,
        int tasks,
        String java,
        String sbatchOptions,
        int retries,
        Duration holdLimit,
        Duration fileWait) {
    /** Longer than NFS caches a folder's listing by default. */
    public static final Duration FILE_WAIT = Duration.ofSeconds(90);

    public static final String DEFAULT_HOLD_LIMIT = "2m";

    private static final Pattern CLUSTERS = Pattern.compile("(?:^| )(?:-M ?|--clusters?[= ])(\\S+)");

    public SlurmOptions {
        if (cpus < 1 || tasks < 1 || retries < 0) {
            throw new JsspException("Slurm's cpus and tasks must be at least 1, and retries at least 0, but they are "
                    + cpus + ", " + tasks + " and " + retries + ".");
        }
    }

    /** Returns the arguments for sbatch. The free options are split at spaces outside quotes, and reach no shell. */
    List<String> arguments() {
        Stream<String> named = Stream.of(
                        "--partition=" + partition,
                        "--account=" + account,
                        "--time=" + time,
                        "--mem=" + memory,
                        "--cpus-per-task=" + cpus)
                .filter(option -> !option.endsWith("="));
        return Stream.concat(named, ShellWords.split(sbatchOptions).stream()).toList();
    }

    /** Returns the clusters that the free options name. */
    List<String> clusters() {
        Matcher named = CLUSTERS.matcher(String.join(" ", ShellWords.split(sbatchOptions)));
        return named.find() ? List.of(named.group(1).split(",", -1)) : List.of();
    }
}
