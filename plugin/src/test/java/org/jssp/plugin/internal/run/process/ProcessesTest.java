package org.jssp.plugin.internal.run.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

@DisabledOnOs(OS.WINDOWS)
class ProcessesTest {
    @Test
    void aCommandGetsNoInputAndRepliesWithBothStreams() throws IOException {
        assertThat(Processes.run(new ProcessBuilder("sh", "-c", "cat; echo out; echo error >&2; exit 3")))
                .isEqualTo(new Processes.Reply(3, "out\nerror"));
    }

    @Test
    void aProcessIsKilledWithItsChild() throws IOException {
        Process parent = Processes.start(new ProcessBuilder("sh", "-c", "sleep 60 & echo $!; wait"));
        long id = Long.parseLong(parent.inputReader().readLine());
        ProcessHandle child = ProcessHandle.of(id).orElseThrow();
        Processes.kill(parent);
        assertThat(parent.onExit()).succeedsWithin(Duration.ofSeconds(20));
        assertThat(child.onExit()).succeedsWithin(Duration.ofSeconds(20));
    }
}
