package org.jssp.plugin.internal.run.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jssp.plugin.internal.Project;
import org.jssp.plugin.internal.run.Shard;
import org.jssp.plugin.internal.support.Folders;
import org.jssp.plugin.internal.support.JsspException;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The rule for stored runs: a build's verdict is that of a fresh, forced build of the same files, or it warns that it cannot know.
 * Seeded sequences of steps try to break it. The property {@code sequences} sets how many.
 */
class StoreModelTest {
    private static final int STEPS = 14;

    /** Each adds to the delay: an input, a script and a table that the inputs lack, and a binary. Two count on only one instance. */
    private static final List<String> FILES = List.of("input.cfg", "helper.sh", "table.dat", "solver");

    /** The hook runs between the reading of the files and the schedule. It lies elsewhere, as an editor or a key press would. */
    private static final String PROGRAM = """
            sh "$3/before" $$ 2>/dev/null
            . ./helper.sh
            delay=$(( $(cat input.cfg) + $2 % 3 ))
            if [ "$(tail -n 1 "$1" | tr -d ' ')" = 02 ]; then delay=$(( delay + helper + $(cat table.dat) )); fi
            delay=$(( delay + $(cat ./solver) ))
            echo run >> calls.txt
            sh "$3/after" $$ 2>/dev/null || [ ! -e "$3/killed" ] || exit 143
            echo "{\\"starts\\": [[$delay]]}"
            """;

    private enum Step {
        EDIT,
        UNDO,
        EDIT_DURING_A_BUILD,
        EDIT_DURING_A_BUILD_AND_KILL,
        EDIT_AND_UNDO_WITHIN_A_RUN,
        KILL,
        SHARD,
        RENAME,
        RECORD,
        RECORD_ONLY_NEW
    }

    private Project project;
    private Project hooks;
    private Random random;
    private final Map<String, Integer> values = new HashMap<>();
    private final Deque<Map<String, Integer>> earlier = new ArrayDeque<>();
    private String label = "a";
    private String instance = "two";
    private boolean isTimed;

    static IntStream sequences() {
        return IntStream.range(0, Integer.getInteger("sequences", 4));
    }

    @ParameterizedTest
    @MethodSource("sequences")
    void theVerdictIsThatOfAFreshBuildOrComesWithAWarning(int seed, @TempDir Path folder, @TempDir Path elsewhere) {
        project = new Project(folder);
        hooks = new Project(elsewhere);
        project.threads = 1 + seed / 2 % 2;
        random = new Random(new SplittableRandom(seed).nextLong());
        isTimed = seed % 2 == 0;
        project.write("run.sh", PROGRAM.replace("$3", hooks.folder.toString()));
        project.write("one.txt", "1 1¶0 1");
        project.write("two.txt", "1 1¶0 2");
        FILES.forEach(file -> set(file, 10));
        project.record(spec());

        List<Step> steps = new ArrayList<>();
        for (int count = 0; count < STEPS; count++) {
            steps.add(Step.values()[random.nextInt(Step.values().length)]);
            take(steps.get(count));
            String verdict = verdictOf(project);
            assertThat(project.warnings()).as("%s", steps).noneMatch(warning -> warning.contains("changed while"));
            assertThat(verdict).as("%s", steps).isEqualTo(freshVerdict());
        }
    }

    private String spec() {
        return "baseline: true¶runs: 3¶thresholds: {mean: 45}¶benchmarks: [one.txt, {instances: two.txt, name: "
                + instance + "}]¶algorithms: {" + label
                + ": {command: 'sh run.sh {instance} {seed}', inputs: [run.sh, input.cfg]"
                + (isTimed ? ", timeLimit: 1m" : "") + "}}";
    }

    private static String contentOf(String file, int value) {
        return (file.endsWith(".sh") ? "helper=" : "") + value;
    }

    private void set(String file, int value) {
        if (!Objects.equals(values.put(file, value), value)) {
            project.write(file, contentOf(file, value) + "\n").toFile().setExecutable(file.equals("solver"));
        }
    }

    private void take(Step step) {
        String file = FILES.get(random.nextInt(FILES.size()));
        int value = values.get(file) + 1 + random.nextInt(9);
        switch (step) {
            case EDIT -> {
                earlier.push(Map.copyOf(values));
                set(file, random.nextInt(20));
            }
            case UNDO -> Optional.ofNullable(earlier.poll()).ifPresent(state -> state.forEach(this::set));
            case EDIT_DURING_A_BUILD -> disturbABuild(file, value, "");
            case EDIT_DURING_A_BUILD_AND_KILL -> disturbABuild(file, value, "kill");
            case EDIT_AND_UNDO_WITHIN_A_RUN -> disturbABuild(file, value, "undo");
            case KILL -> disturbABuild("unread", 0, "kill");
            case SHARD -> {
                project.shard = new Shard(1 + random.nextInt(2), 2);
                project.gate(spec());
                project.shard = null;
            }
            case RENAME -> {
                label = random.nextBoolean() ? label : label + "x";
                instance = random.nextBoolean() ? instance : instance + "x";
            }
            case RECORD, RECORD_ONLY_NEW -> {
                project.onlyNew = step == Step.RECORD_ONLY_NEW;
                project.record(spec());
            }
        }
    }

    /** Edits a file just as some run begins. The edit is undone in that run, or after the build, or stays. */
    private void disturbABuild(String file, int value, String then) {
        int editAt = 1 + random.nextInt(4);
        int killAt = editAt + random.nextInt(3);
        String count = "$(cat " + hooks.folder + "/number$1)";
        String original = contentOf(file, values.getOrDefault(file, 0));

        hooks.write(
                "before",
                "n=1; until mkdir " + hooks.folder + "/run$n; do n=$((n + 1)); done; echo $n > " + hooks.folder
                        + "/number$1; [ " + count + " != " + editAt + " ] || echo " + contentOf(file, value) + " > "
                        + file);
        hooks.write(
                "after",
                switch (then) {
                    case "kill" ->
                        "[ " + count + " != " + killAt + " ] || { touch " + hooks.folder + "/killed; exit 1; }";
                    case "undo" -> "[ " + count + " != " + editAt + " ] || echo " + original + " > " + file;
                    default -> "";
                });
        project.force = true;
        String verdict = verdictOf(project);
        boolean hasWarned = project.warnings().stream().anyMatch(warning -> warning.contains("changed while"));
        project.force = false;
        Folders.delete(hooks.folder);

        if (then.isEmpty()) {
            earlier.push(Map.copyOf(values));
            values.put(file, value);
        } else {
            project.write(file, original + "\n").toFile().setExecutable(file.equals("solver"));
        }
        if (then.equals("kill")) {
            assertThat(verdict).contains("ended from outside");
        } else if (!hasWarned) {
            assertThat(verdict).as("%s in run %d, then %s", file, editAt, then).isEqualTo(freshVerdict());
        }
    }

    /** Returns the misses, and each run's makespan. */
    private String verdictOf(Project build) {
        try {
            return build.gate(spec()).orElse("passed") + "\n" + build.output("runs.csv");
        } catch (JsspException error) {
            return error.getMessage();
        }
    }

    private String freshVerdict() {
        Project fresh = new Project(project.folder);
        fresh.store = ".fresh";
        fresh.force = true;
        return verdictOf(fresh);
    }
}
