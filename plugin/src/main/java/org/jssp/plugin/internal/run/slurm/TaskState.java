package org.jssp.plugin.internal.run.slurm;

import java.util.Set;
import java.util.regex.Pattern;

/**
 * What squeue says of one task.
 *
 * @param partitions separated by commas
 * @param reason why it waits
 */
record TaskState(String state, String partitions, String reason) {
    /** Slurm forgets a task some minutes after its end. */
    static final TaskState FORGOTTEN = new TaskState("gone", "", "");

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
            "REVOKED",
            FORGOTTEN.state);

    /** The request breaks a rule of one partition. */
    private static final Pattern UNFIT_FOR_PARTITION =
            Pattern.compile("PartitionTimeLimit|PartitionConfig|BadConstraints|MaxMemPerLimit|(Account|QOS)NotAllowed"
                    + "|InvalidQOS|QOSMin.*|(QOS|Assoc)Max.*Per(Job|Node)(Limit)?");

    private static final Set<String> HELD = Set.of("REQUEUE_HOLD", "RESV_DEL_HOLD", "SPECIAL_EXIT");

    boolean hasEnded() {
        return ENDED.contains(state);
    }

    boolean isEnding() {
        return hasEnded() || state.equals("COMPLETING");
    }

    boolean isWaiting() {
        return state.equals("PENDING") || HELD.contains(state);
    }

    boolean mayHaveFinishedItsRuns() {
        return state.equals("COMPLETED") || equals(FORGOTTEN);
    }

    /** Only a person's command lets such a task start. */
    boolean isHeld() {
        return HELD.contains(state) || (isWaiting() && reason.matches("(?i).*held.*|JobHoldMaxRequeue"));
    }

    /** Slurm gives one reason, so a task with several partitions may still start in another. */
    boolean canNeverStart() {
        boolean fitsNoPartition =
                !partitions.contains(",") && UNFIT_FOR_PARTITION.matcher(reason).matches();
        return isWaiting() && (fitsNoPartition || reason.equals("DependencyNeverSatisfied"));
    }
}
