package org.jssp.plugin.internal.run.slurm;

import java.util.List;
import java.util.Locale;
import org.jssp.plugin.internal.run.RunTask;
import org.jssp.plugin.internal.spec.algorithm.AlgorithmKind;

/**
 * Shares a task's memory among its own JVM and its workers. Without cgroups, a JVM does not see Slurm's limit.
 *
 * @param workers how many the task starts at most. A user's program counts as one
 * @param ownPercent the share of all heaps that the task's own JVM gets
 */
record TaskMemory(int workers, int ownPercent) {
    /** What a JVM needs beside its heap: classes, compiled code and threads. */
    private static final int MEGABYTES_BESIDE_HEAP = 100;

    /** The collector's own tables take the rest. */
    private static final int PERCENT_FOR_HEAPS = 85;

    private static final int PERCENT_OF_A_NODE = 75;
    private static final int SMALLEST_HEAP = 32;

    static TaskMemory of(List<RunTask> runs, int cpus) {
        long inWorkers = runs.stream()
                .filter(run -> !run.cell().variant().runsOn(AlgorithmKind.Host.THREAD))
                .count();
        if (inWorkers == 0) {
            return new TaskMemory(0, 100);
        }
        // Built-in algorithms run in the task's own JVM. Without them it only checks and stores schedules.
        return new TaskMemory(cpus, inWorkers == runs.size() ? 25 : 50);
    }

    /** Returns lines of a shell script that set {@code $heap} to the option for the task's own JVM. */
    String script() {
        return String.format(
                Locale.ROOT,
                """
megabytes=${SLURM_MEM_PER_NODE:-$((${SLURM_MEM_PER_CPU:-0} * ${SLURM_CPUS_ON_NODE:-1}))}
own=$(((megabytes - %1$d) * %2$d / 10000))
heap=-Xmx$((own > %3$d ? own : %3$d))m
# A cluster that does not share out memory gives no figure, or a token one.
[ "$megabytes" -ge %3$d ] || heap=-XX:MaxRAMPercentage=%4$d
""",
                (1 + workers) * MEGABYTES_BESIDE_HEAP,
                PERCENT_FOR_HEAPS * ownPercent,
                SMALLEST_HEAP,
                PERCENT_OF_A_NODE * ownPercent / 100);
    }

    /** Returns a worker's heap in megabytes, from that of the task's own JVM. */
    long workerHeap(long ownHeap) {
        long forAllWorkers = ownHeap * (100 - ownPercent) / ownPercent;
        return Math.max(SMALLEST_HEAP, forAllWorkers / Math.max(1, workers));
    }
}
