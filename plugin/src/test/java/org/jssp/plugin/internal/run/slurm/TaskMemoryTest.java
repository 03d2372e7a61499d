package org.jssp.plugin.internal.run.slurm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisabledOnOs(OS.WINDOWS)
class TaskMemoryTest {
    @ParameterizedTest
    @CsvSource({
        "SLURM_MEM_PER_NODE=1100, 0, 100, -Xmx850m",
        "SLURM_MEM_PER_CPU=550 SLURM_CPUS_ON_NODE=2, 0, 100, -Xmx850m",
        "SLURM_MEM_PER_NODE=1300, 2, 25, -Xmx212m",
        "SLURM_MEM_PER_NODE=128, 1, 25, -Xmx32m",
        "SLURM_MEM_PER_NODE=0, 0, 100, -XX:MaxRAMPercentage=75",
        "'', 1, 50, -XX:MaxRAMPercentage=37"
    })
    void theHeapFollowsFromTheAllocation(String variables, int workers, int ownPercent, String heap)
            throws IOException {
        ProcessBuilder shell = new ProcessBuilder(
                "/bin/sh",
                "-c",
                variables + "\n" + new TaskMemory(workers, ownPercent).script() + "printf %s \"$heap\"");
        shell.environment().clear();
        assertThat(shell.start().getInputStream()).asString(UTF_8).isEqualTo(heap);
    }

    @Test
    void theWorkersShareTheRest() {
        assertThat(new TaskMemory(2, 25).workerHeap(212)).isEqualTo(318);
    }
}
