package org.jssp.solver.internal.algorithm.dispatch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import java.util.random.RandomGenerator;

/** The jobs that wait for one machine. The lowest rank goes first. */
interface MachineQueue {
    /** A job that waits to have one of its steps done. */
    record Entry(int job, int step, int rank) {}

    void add(Entry entry);

    /** Returns nothing if no job waits. */
    OptionalInt lowestRank();

    Entry take();

    /** Of equal ranks, the first job goes first. */
    final class Ranked implements MachineQueue {
        private static final Comparator<Entry> ORDER =
                Comparator.comparingInt(Entry::rank).thenComparingInt(Entry::job);

        private final PriorityQueue<Entry> entries = new PriorityQueue<>(1, ORDER);

        @Override
        public void add(Entry entry) {
            entries.add(entry);
        }

        @Override
        public OptionalInt lowestRank() {
            return entries.isEmpty()
                    ? OptionalInt.empty()
                    : OptionalInt.of(entries.element().rank());
        }

        @Override
        public Entry take() {
            return entries.remove();
        }
    }

    /** Draws anew for each decision, so that a job that lost one draw has no worse chance in the next. */
    final class Shuffled implements MachineQueue {
        private final List<Entry> entries = new ArrayList<>();
        private final RandomGenerator random;

        Shuffled(RandomGenerator random) {
            this.random = random;
        }

        @Override
        public void add(Entry entry) {
            entries.add(entry);
        }

        @Override
        public OptionalInt lowestRank() {
            return entries.isEmpty() ? OptionalInt.empty() : OptionalInt.of(random.nextInt(Integer.MAX_VALUE));
        }

        @Override
        public Entry take() {
            int last = entries.size() - 1;
            Collections.swap(entries, random.nextInt(entries.size()), last);
            return entries.remove(last);
        }
    }
}
