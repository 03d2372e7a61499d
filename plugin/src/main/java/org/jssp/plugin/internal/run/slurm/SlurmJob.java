package org.jssp.plugin.internal.run.slurm;

import java.util.ArrayList;
import java.util.List;

/**
 * A job array that Slurm has accepted.
 *
 * @param cluster empty for the default one. Each cluster numbers its own jobs
 */
record SlurmJob(String number, String cluster) {
    /** Returns a Slurm command that goes to this job's cluster. */
    List<String> command(String program, String... arguments) {
        List<String> command = new ArrayList<>(List.of(program));
        if (!cluster.isEmpty()) {
            command.add("--clusters=" + cluster);
        }
        command.addAll(List.of(arguments));
        return command;
    }

    /** Returns what a user types to end the array. */
    String howToCancel() {
        return String.join(" ", command("scancel", number));
    }

    String howToRelease() {
        return String.join(" ", command("scontrol", "release", number));
    }

    @Override
    public String toString() {
        return "Slurm job " + number + (cluster.isEmpty() ? "" : " on cluster " + cluster);
    }
}
