package org.jssp.plugin.internal.run.slurm;

import java.time.Duration;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jssp.plugin.internal.support.Console;
import org.jssp.plugin.internal.support.FrontEnd;
import org.jssp.plugin.internal.support.JsspException;
import org.jssp.plugin.internal.support.Phrases;

/** Says why an array does not start, and gives up on one that never will. */
final class QueueWatch {
    /** Slurm first gives a vague reason, and the exact one after its scheduler's next pass. */
    private static final Duration WAIT_FOR_EXACT_REASON = Duration.ofSeconds(10);

    private final long submitted = System.nanoTime();
    private final SlurmJob job;
    private final Duration holdLimit;
    private final Console console;
    private final Set<String> shown = new HashSet<>(Set.of("None"));
    private long lastSeenFree = System.nanoTime();

    QueueWatch(SlurmJob job, Duration holdLimit, Console console) {
        this.job = job;
        this.holdLimit = holdLimit;
        this.console = console;
    }

    /** Fails only if all tasks wait: a running task is left to finish, whatever holds up the others. */
    void check(Collection<TaskState> tasks) {
        List<TaskState> live = tasks.stream().filter(task -> !task.hasEnded()).toList();
        boolean allWait = !live.isEmpty() && live.stream().allMatch(TaskState::isWaiting);
        if (allWait && live.stream().allMatch(TaskState::canNeverStart)) {
            String reason = live.get(0).reason();
            if (reason.equals("PartitionConfig") && System.nanoTime() - submitted < WAIT_FOR_EXACT_REASON.toNanos()) {
                return;
            }
            throw neverStarts(reason);
        }
        Optional<TaskState> held = live.stream().filter(TaskState::isHeld).findFirst();
        if (held.isPresent() && shown.add(held.get().reason())) {
            console.info(job + " is held (" + held.get().reason() + "). The build gives up after "
                    + Phrases.asInSpec(holdLimit) + " in which nothing can run. To let it start: "
                    + job.howToRelease());
        }
        for (TaskState task : live) {
            if (allWait && held.isEmpty() && shown.add(task.reason())) {
                console.info(job + " is waiting. Slurm's reason: " + task.reason());
            }
        }
        boolean isStuck = allWait && live.stream().allMatch(task -> task.isHeld() || task.canNeverStart());
        if (!isStuck) {
            lastSeenFree = System.nanoTime();
        } else if (System.nanoTime() - lastSeenFree > holdLimit.toNanos()) {
            throw new JsspException(job + " has been held for " + Phrases.asInSpec(holdLimit) + ". Slurm's reason: "
                    + held.orElseThrow().reason() + ".\nTo wait longer for its release, raise "
                    + console.frontEnd().option("slurm.holdLimit") + ". Finished runs are kept.");
        }
    }

    private JsspException neverStarts(String reason) {
        FrontEnd frontEnd = console.frontEnd();
        String fix = "Check what the job asks for, in " + frontEnd.option("slurm.*");
        if (reason.matches("PartitionTimeLimit|.*WallDuration.*")) {
            fix = "It asks for more time than is allowed. Lower " + frontEnd.option("slurm.time")
                    + ", or choose another " + frontEnd.option("slurm.partition");
        } else if (reason.equals("DependencyNeverSatisfied")) {
            fix = "The job that it waits for did not end as required. Check " + frontEnd.option("slurm.options");
        }
        return new JsspException(
                job + " can never start. Slurm's reason: " + reason + ".\n" + fix + ". Finished runs are kept.");
    }
}
