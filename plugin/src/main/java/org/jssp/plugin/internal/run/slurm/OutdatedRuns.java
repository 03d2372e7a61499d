package org.jssp.plugin.internal.run.slurm;

import static java.util.Objects.requireNonNullElse;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jssp.plugin.internal.run.RunRecord;
import org.jssp.plugin.internal.run.RunTask;
import org.jssp.plugin.internal.run.store.RunStore;

/**
 * The stored runs that a job is to replace, as under {@code force}. They stay in the store until they are replaced.
 *
 * @param builds the ids of the builds that made those runs
 */
record OutdatedRuns(Set<String> builds) {
    static OutdatedRuns among(List<RunTask> tasks, RunStore store, String thisBuild) {
        Set<String> builds = new HashSet<>();
        for (RunTask task : tasks) {
            store.read(task).map(OutdatedRuns::buildOf).ifPresent(builds::add);
        }
        builds.remove(thisBuild);
        return new OutdatedRuns(builds);
    }

    private static String buildOf(RunRecord run) {
        return requireNonNullElse(run.build(), "");
    }

    /** Returns nothing for a run that is missing or outdated. */
    Optional<RunRecord> readNew(RunTask task, RunStore store) {
        return store.read(task).filter(run -> !builds.contains(buildOf(run)));
    }
}
