package org.jssp.plugin.internal.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.algorithm.AlgorithmKind;
import org.jssp.plugin.internal.support.Console;
import org.jssp.plugin.internal.support.Phrases;

/**
 * Catches what no key can see, such as a variable of the environment: before a verdict rests on stored runs of a user's
 * algorithm, one of them is made again. There is one for each point of its grid, and for each build that stored some, up
 * to a limit.
 */
final class SpotCheck {
    private static final double LONGEST_SECONDS = 10;
    private static final int MOST_OF_AN_ALGORITHM = 8;

    private record Stored(RunTask task, RunRecord record) {
        String algorithmName() {
            return task.cell().variant().algorithmName();
        }

        String sourceOfChance() {
            return task.cell().variant().kind() == AlgorithmKind.COMMAND ? "{seed}" : "context.random()";
        }
    }

    /** The runs that one build stored for one label. */
    private record Batch(String label, @Nullable String build) {}

    /** A run that is quick to make; of those, one on a large instance, where a change has the most room to show. */
    private static final Comparator<Stored> PREFERENCE = Comparator.comparingDouble(
                    (Stored run) -> Math.floor(run.record().seconds()))
            .thenComparingInt(run -> -run.task().cell().benchmark().instance().operations());

    private final String build;
    private final Console console;
    private final Map<Batch, Stored> candidates = new LinkedHashMap<>();
    private final Set<String> timed = new LinkedHashSet<>();
    private final Set<String> slow = new LinkedHashSet<>();

    /** Takes the mark of this build, whose own runs need no check. */
    SpotCheck(String build, Console console) {
        this.build = build;
        this.console = console;
    }

    void consider(RunTask task, RunRecord record) {
        if (!task.cell().variant().kind().isUserCode() || build.equals(record.build())) {
            return;
        }
        String label = task.cell().label();
        if (task.isTimed()) {
            timed.add(label);
        } else if (record.seconds() > LONGEST_SECONDS) {
            slow.add(label);
        } else {
            candidates.merge(
                    new Batch(label, record.build()), new Stored(task, record), BinaryOperator.minBy(PREFERENCE));
        }
    }

    /** Makes the check, and returns the algorithms whose stored runs are stale. */
    Set<String> staleAlgorithms(RunExecutor executor) {
        tellUnchecked(timed, "they have a time limit");
        tellUnchecked(slow, "they took more than ten seconds");
        List<Stored> chosen = choose();
        List<RunRecord> fresh =
                executor.makeAfresh(chosen.stream().map(Stored::task).toList());
        Map<String, Stored> differing = new LinkedHashMap<>();
        for (int i = 0; i < chosen.size(); i++) {
            if (!fresh.get(i).hasSameResultAs(chosen.get(i).record())) {
                differing.putIfAbsent(
                        chosen.get(i).algorithmName(), new Stored(chosen.get(i).task(), fresh.get(i)));
            }
        }
        return confirm(List.copyOf(differing.values()), executor);
    }

    private void tellUnchecked(Set<String> labels, String reason) {
        if (!labels.isEmpty()) {
            console.info("Stored runs of " + Phrases.firstFew(labels) + " are not spot-checked, because " + reason
                    + ". If they depend on something that has changed, use "
                    + console.frontEnd().argument("force") + ".");
        }
    }

    /** Takes a run of each build first, and then further points of the grid. */
    private List<Stored> choose() {
        Set<Batch> builds = new HashSet<>();
        List<Stored> firstOfBuild = new ArrayList<>();
        List<Stored> others = new ArrayList<>();
        for (Stored run : candidates.values()) {
            boolean isFirst =
                    builds.add(new Batch(run.algorithmName(), run.record().build()));
            if (isFirst) {
                firstOfBuild.add(run);
            } else {
                others.add(run);
            }
        }
        Map<String, Integer> counts = new HashMap<>();
        List<Stored> chosen = new ArrayList<>();
        for (Stored run : Stream.concat(firstOfBuild.stream(), others.stream()).toList()) {
            if (counts.merge(run.algorithmName(), 1, Integer::sum) <= MOST_OF_AN_ALGORITHM) {
                chosen.add(run);
            }
        }
        return chosen;
    }

    /** Two equal fresh results show that the store is stale. Two different ones show that the seed does not fix the result. */
    private Set<String> confirm(List<Stored> fresh, RunExecutor executor) {
        List<RunRecord> again =
                executor.makeAfresh(fresh.stream().map(Stored::task).toList());
        Set<String> stale = new HashSet<>();
        for (int i = 0; i < fresh.size(); i++) {
            Stored run = fresh.get(i);
            if (again.get(i).hasSameResultAs(run.record())) {
                stale.add(run.algorithmName());
                console.info("The stored runs of " + run.algorithmName() + " are stale: " + run.task()
                        + " now gives another result. They are all made again.");
            } else {
                console.warn(run.algorithmName() + " is not repeatable: " + run.task()
                        + " gave a different result each time."
                        + " So its stored runs cannot be checked. Draw all random numbers from " + run.sourceOfChance()
                        + ", and keep no state between runs.");
            }
        }
        return stale;
    }
}
