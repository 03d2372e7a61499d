package org.jssp.solver.internal.algorithm.ga;

import java.util.Arrays;
import org.jssp.solver.internal.algorithm.search.FlatInstance;
import org.jssp.solver.internal.algorithm.search.MinTree;

/**
 * Giffler and Thompson (1960), with the sequence as priorities: find the waiting operation that can end first, and of
 * those that could start on its machine before then, take the one that comes first in the sequence.
 */
public final class GifflerThompsonDecoder extends BufferedDecoder {
    @Override
    Placement prepare(FlatInstance shop) {
        return new Queues(shop);
    }

    /** Each machine has a row in {@code waiting} of the jobs whose next operation needs it. */
    private static final class Queues extends Placement {
        private final int[] priority;
        private final int[] nextStep;
        private final int[] nextOperation;
        private final int[] jobFree;
        private final int[] machineFree;
        private final int[] waiting;
        private final int[] row;
        private final int[] rowEnd;
        private final MinTree earliestEnds;

        Queues(FlatInstance shop) {
            super(shop);
            int machines = shop.machineSize.length;
            priority = new int[shop.slots()];
            waiting = new int[Arrays.stream(shop.machineSize).sum()];
            nextOperation = new int[shop.instance.jobs()];
            nextStep = new int[shop.instance.jobs()];
            jobFree = new int[nextStep.length];
            machineFree = new int[machines];
            row = new int[machines];
            for (int machine = 1; machine < machines; machine++) {
                row[machine] = row[machine - 1] + shop.machineSize[machine - 1];
            }
            rowEnd = row.clone();
            earliestEnds = new MinTree(machines);
        }

        @Override
        int place(int[] jobs) {
            System.arraycopy(shop.firstStep, 0, nextStep, 0, nextStep.length);
            for (int i = 0; i < jobs.length; i++) {
                priority[shop.operationOfStep[nextStep[jobs[i]]++]] = i;
            }
            System.arraycopy(shop.firstStep, 0, nextStep, 0, nextStep.length);
            Arrays.fill(jobFree, 0);
            Arrays.fill(machineFree, 0);
            for (int job = 0; job < jobFree.length; job++) {
                enqueue(job);
            }
            int makespan = 0;
            while (!earliestEnds.isEmpty()) {
                int machine = earliestEnds.minSlot();
                int job = takeMostUrgent(machine, earliestEnds.minKey());
                end[nextOperation[job]] = earliestEnd(job, machine);
                jobFree[job] = end[nextOperation[job]];
                machineFree[machine] = jobFree[job];
                makespan = Math.max(makespan, jobFree[job]);
                refresh(machine);
                enqueue(job);
            }
            return makespan;
        }

        private int takeMostUrgent(int machine, int deadline) {
            int chosen = -1;
            int mostUrgent = Integer.MAX_VALUE;
            for (int i = row[machine]; i < rowEnd[machine]; i++) {
                int urgency = priority[nextOperation[waiting[i]]];
                if (jobFree[waiting[i]] < deadline && urgency < mostUrgent) {
                    chosen = i;
                    mostUrgent = urgency;
                }
            }
            int job = waiting[chosen];
            waiting[chosen] = waiting[--rowEnd[machine]];
            return job;
        }

        /** Passes over the job's steps of zero duration, and queues it for the machine of its next real one. */
        private void enqueue(int job) {
            while (nextStep[job] < shop.firstStep[job + 1]) {
                int op = shop.operationOfStep[nextStep[job]++];
                if (op != FlatInstance.NONE) {
                    int machine = assignment.machine[op];
                    nextOperation[job] = op;
                    waiting[rowEnd[machine]++] = job;
                    earliestEnds.lower(machine, earliestEnd(job, machine));
                    return;
                }
            }
        }

        private void refresh(int machine) {
            earliestEnds.remove(machine);
            for (int i = row[machine]; i < rowEnd[machine]; i++) {
                earliestEnds.lower(machine, earliestEnd(waiting[i], machine));
            }
        }

        private int earliestEnd(int job, int machine) {
            return Math.max(jobFree[job], machineFree[machine]) + assignment.duration[nextOperation[job]];
        }
    }
}
