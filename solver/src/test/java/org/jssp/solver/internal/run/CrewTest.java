package org.jssp.solver.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Phaser;
import org.junit.jupiter.api.Test;

class CrewTest {
    @Test
    void runsTasksAtTheSameTime() {
        Phaser meeting = new Phaser(3);
        Set<Thread> threads = ConcurrentHashMap.newKeySet();
        try (Crew crew = new Crew(3)) {
            crew.together(Collections.nCopies(3, () -> {
                threads.add(Thread.currentThread());
                meeting.arriveAndAwaitAdvance();
            }));
        }
        assertThat(threads).hasSize(3).contains(Thread.currentThread());
    }

    @Test
    void throwsWhatATaskThrew() {
        OutOfMemoryError error = new OutOfMemoryError("of a task");
        try (Crew crew = new Crew(2)) {
            assertThatThrownBy(() -> crew.together(List.of(() -> {}, () -> {
                        throw error;
                    })))
                    .isSameAs(error);
        }
    }
}
