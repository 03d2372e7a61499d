package org.jssp.solver.internal.algorithm.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Phaser;
import org.junit.jupiter.api.Test;

class SearchThreadsTest {
    @Test
    void runsTasksAtTheSameTime() {
        Phaser meeting = new Phaser(3);
        Set<Thread> threads = ConcurrentHashMap.newKeySet();
        try (SearchThreads workers = new SearchThreads(3)) {
            workers.together(Collections.nCopies(3, () -> {
                threads.add(Thread.currentThread());
                meeting.arriveAndAwaitAdvance();
            }));
        }
        assertThat(threads).hasSize(3).contains(Thread.currentThread());
    }

    @Test
    void throwsWhatATaskThrew() {
        OutOfMemoryError error = new OutOfMemoryError("of a task");
        try (SearchThreads workers = new SearchThreads(2)) {
            assertThatThrownBy(() -> workers.together(List.of(() -> {}, () -> {
                        throw error;
                    })))
                    .isSameAs(error);
        }
    }
}
