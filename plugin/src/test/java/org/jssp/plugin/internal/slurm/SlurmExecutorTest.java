package org.jssp.plugin.internal.slurm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jssp.plugin.internal.Project;
import org.jssp.plugin.internal.run.CachingRunner;
import org.jssp.plugin.internal.run.InputFiles;
import org.jssp.plugin.internal.run.RunKeys;
import org.jssp.plugin.internal.run.RunStore;
import org.jssp.plugin.internal.support.Globs;
import org.jssp.plugin.internal.worker.JvmOptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A stand-in for Slurm's commands, for what a real cluster cannot be made to do at will. */
class SlurmExecutorTest {
    private final List<List<String>> commands = new ArrayList<>();
    private Project project;

    @BeforeEach
    void makeProject(@TempDir Path folder) {
        project = new Project(folder);
    }

    /** Runs five runs on a cluster whose arrays hold two tasks, and calls {@code onPoll} with the job's folder. */
    private int[] run(SlurmCommands.Reply sbatch, String state, BiConsumer<Path, Long> onPoll) {
        SlurmCommands cluster = new SlurmCommands(command -> {
            commands.add(command);
            if (command.get(0).equals("squeue")) {
                onPoll.accept(Globs.find(project.folder, "**.sh").get(0).getParent(), count("squeue"));
                return new SlurmCommands.Reply(0, "0 " + state + "\n1 " + state);
            }
            return command.get(0).equals("sbatch") ? sbatch : new SlurmCommands.Reply(0, "MaxArraySize = 2");
        });
        RunStore store = new RunStore(project.folder.resolve("store"));
        SlurmOptions options = new SlurmOptions(
                "main", "", "5:00", 1, "", 64, "", "--comment='a b' --qos=long", 1, Duration.ofSeconds(30));
        TaskEnvironment environment = new TaskEnvironment(
                () -> project.write("cli.jar", ""),
                List.of(),
                project.folder,
                JvmOptions.of(true, null, null, Map.of()),
                null,
                "build");
        SlurmExecutor executor = new SlurmExecutor(cluster, options, store, environment, project);
        RunKeys keys = new RunKeys(List.of(), Map.of(), new InputFiles(project.folder));
        return new CachingRunner(keys, store, executor, false, "build", project)
                .run(project.plan(
                        "runs: 5¶algorithms: {$(x): {type: sga, QUICK, target: best-known}}¶benchmarks: [ft10]"))
                .get(0)
                .makespans();
    }

    private long count(String command) {
        return commands.stream().filter(each -> each.get(0).equals(command)).count();
    }

    @Test
    void waitsForFilesThatAppearLate() {
        int[] makespans = run(new SlurmCommands.Reply(0, "sbatch: a notice\n42;lab"), "COMPLETED", (job, polls) -> {
            assertThat(job.resolve("job-1.sh")).content().doesNotContain("$(x)");
            if (polls == 3) {
                Globs.find(job, "task-*.json").forEach(share -> SlurmTask.run(share, project));
            }
        });
        assertThat(makespans).hasSize(5).doesNotContain(0);
        assertThat(count("sbatch")).isOne();
        assertThat(commands.get(1))
                .contains("--array=0-1", "--partition=main", "--time=5:00", "--comment=a b", "--qos=long")
                .noneMatch(argument -> argument.startsWith("--account"));
        assertThat(project.folder.resolve("store/slurm")).isEmptyDirectory();
    }

    @Test
    void givesUpAfterItsRetriesAndNamesTheLog() {
        assertThatThrownBy(() -> run(new SlurmCommands.Reply(0, "42"), "TIMEOUT", (job, polls) -> {}))
                .hasMessageContaining("attempt 2 of 2: task 42_0 (TIMEOUT), log ")
                .hasMessageContaining("task-2-0.log");
        assertThat(count("sbatch")).isEqualTo(2);
    }

    @Test
    void aRefusedJobGetsSlurmsOwnMessage() {
        assertThatThrownBy(() ->
                        run(new SlurmCommands.Reply(1, "sbatch: error: invalid partition"), "", (job, polls) -> {}))
                .hasMessageEndingWith("sbatch: error: invalid partition");
    }
}
