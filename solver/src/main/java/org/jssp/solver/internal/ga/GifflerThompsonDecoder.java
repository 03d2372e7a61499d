package org.jssp.solver.internal.ga;

import java.util.Arrays;
import org.jssp.solver.internal.model.MinTree;

/**
 * Giffler and Thompson (1960), with the sequence as priorities: find the waiting operation that can end first, and of
 * those that could start on its machine before then, take the one that comes first in the sequence.
 */
public final class GifflerThompsonDecoder extends BufferedDecoder {
    @Override
    Placement prepare(FlatShop shop) {
        return new Queues(shop);
    }

    /** Each machine has a row in {@code waiting} of the jobs whose next operation needs it. */
    private static final class Queues implements Placement {
        private final FlatShop shop;
        private final int[] priority;
        private final int[] nextOperation;
        private final int[] jobFree;
        private final int[] machineFree;
        private final int[] waiting;
        private final int[] row;
        private final int[] rowEnd;
        private final MinTree earliestEnds;

        Queues(FlatShop shop) {
            this.shop = shop;
            int machines = shop.machineSize.length;
            priority = new int[shop.duration.length];
            waiting = new int[shop.duration.length];
            nextOperation = new int[shop.instance.jobs()];
            jobFree = new int[nextOperation.length];
            machineFree = new int[machines];
            row = new int[machines];
            for (int machine = 1; machine < machines; machine++) {
                row[machine] = row[machine - 1] + shop.machineSize[machine - 1];
            }
            rowEnd = row.clone();
            earliestEnds = new MinTree(machines);
        }

        @Override
        public FlatShop shop() {
            return shop;
        }

        @Override
        public int place(int[] jobs) {
            System.arraycopy(shop.firstOperation, 0, nextOperation, 0, nextOperation.length);
            for (int i = 0; i < jobs.length; i++) {
                priority[nextOperation[jobs[i]]++] = i;
            }
            System.arraycopy(shop.firstOperation, 0, nextOperation, 0, nextOperation.length);
            Arrays.fill(jobFree, 0);
            Arrays.fill(machineFree, 0);
            for (int job = 0; job < jobFree.length; job++) {
                enqueue(job);
            }
            int makespan = 0;
            while (!earliestEnds.isEmpty()) {
                int machine = earliestEnds.minSlot();
                int job = takeMostUrgent(machine, earliestEnds.minKey());
                int op = nextOperation[job]++;
                shop.start[op] = Math.max(jobFree[job], machineFree[machine]);
                jobFree[job] = shop.start[op] + shop.duration[op];
                machineFree[machine] = jobFree[job];
                makespan = Math.max(makespan, jobFree[job]);
                refresh(machine);
                enqueue(job);
            }
            return makespan;
        }

        private int takeMostUrgent(int machine, int deadline) {
            int chosen = -1;
            for (int i = row[machine]; i < rowEnd[machine]; i++) {
                if (jobFree[waiting[i]] < deadline
                        && (chosen < 0
                                || priority[nextOperation[waiting[i]]] < priority[nextOperation[waiting[chosen]]])) {
                    chosen = i;
                }
            }
            int job = waiting[chosen];
            waiting[chosen] = waiting[--rowEnd[machine]];
            return job;
        }

        /** Passes over the job's steps of zero duration, and queues it for the machine of its next real one. */
        private void enqueue(int job) {
            for (; nextOperation[job] < shop.firstOperation[job + 1]; nextOperation[job]++) {
                int op = nextOperation[job];
                if (shop.duration[op] > 0) {
                    int machine = shop.machine[op];
                    waiting[rowEnd[machine]++] = job;
                    earliestEnds.lower(machine, earliestEnd(job, machine));
                    return;
                }
                shop.start[op] = jobFree[job];
            }
        }

        private void refresh(int machine) {
            earliestEnds.remove(machine);
            for (int i = row[machine]; i < rowEnd[machine]; i++) {
                earliestEnds.lower(machine, earliestEnd(waiting[i], machine));
            }
        }

        private int earliestEnd(int job, int machine) {
            return Math.max(jobFree[job], machineFree[machine]) + shop.duration[nextOperation[job]];
        }
    }
}
