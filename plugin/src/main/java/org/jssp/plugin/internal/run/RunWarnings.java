package org.jssp.plugin.internal.run;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jssp.plugin.internal.spec.algorithm.AlgorithmVariant;
import org.jssp.plugin.internal.support.Console;
import org.jssp.plugin.internal.support.Groups;
import org.jssp.plugin.internal.support.Numbers;
import org.jssp.plugin.internal.support.Phrases;
import org.jssp.solver.internal.model.TimeScale;

/** Warns of what the finished runs show about how they were made. */
public final class RunWarnings {
    private RunWarnings() {}

    public static void warnOf(List<CellRuns> results, Console console) {
        warnOfCrowding(results.stream().mapToInt(CellRuns::crowdedRuns).sum(), console);
        Map<String, List<CellRuns>> byAlgorithm =
                Groups.inOrder(results, result -> result.cell().variant().algorithmName());
        for (List<CellRuns> cells : byAlgorithm.values()) {
            cells.stream()
                    .map(RunWarnings::falseProgress)
                    .flatMap(Optional::stream)
                    .findFirst()
                    .ifPresent(console::warn);
            cells.stream()
                    .map(CellRuns::warning)
                    .flatMap(Optional::stream)
                    .findFirst()
                    .ifPresent(console::warn);
            largeOverruns(cells).ifPresent(console::warn);
            ignoredSeed(cells).ifPresent(console::warn);
        }
    }

    /** Takes the number of timed runs that had less than a core each. */
    public static void warnOfCrowding(int runs, Console console) {
        if (runs > 0) {
            console.warn(Numbers.count(runs, "timed run")
                    + " got less than a core each, as there were more threads than cores, or the machine kept stalling."
                    + " Set " + console.frontEnd().option("threads") + " and any 'workers' to at most " + Computer.CORES
                    + ", and they are made again.");
        }
    }

    private static Optional<String> falseProgress(CellRuns result) {
        TimeScale scale = result.cell().benchmark().scale();
        return result.falseProgress()
                .map(
                        found -> RunTask.unstored(result.cell(), found.run()) + " reported the makespan "
                                + scale.format(found.claimed())
                                + " as progress, but returned a schedule of "
                                + scale.format(result.makespan(found.run()))
                                + ". The charts leave such progress out. Return the best schedule found, and report only makespans of real schedules.");
    }

    /** A program that is given a seed is meant to use it. Some points of a grid may not need it. */
    private static Optional<String> ignoredSeed(List<CellRuns> cells) {
        AlgorithmVariant variant = cells.get(0).cell().variant();
        boolean getsASeed = variant.kind().placeholders(variant.given()).contains("seed");
        boolean repeats = cells.stream().anyMatch(result -> result.cell().runs() > 1)
                && cells.stream().allMatch(CellRuns::hasOneSchedule);
        if (!getsASeed || !repeats) {
            return Optional.empty();
        }
        return Optional.of(variant.algorithmName()
                + " is given {seed}, yet all its runs on each instance are the same, so they are no independent runs."
                + " Draw its random numbers from that seed. If it needs none, remove {seed} from its command.");
    }

    private static Optional<String> largeOverruns(List<CellRuns> cells) {
        List<TimeOverrun> large = cells.stream()
                .filter(result -> result.cell().variant().kind().fixForOverrun().isPresent())
                .flatMap(result -> TimeOverrun.in(result).stream())
                .filter(TimeOverrun::isLarge)
                .toList();
        return large.stream()
                .max(Comparator.comparingDouble(TimeOverrun::excessSeconds))
                .map(worst -> worst.cell().variant().algorithmName() + " overran its time limit in "
                        + Numbers.count(large.size(), "run") + ": run "
                        + worst.run() + " on " + worst.cell().benchmark().name() + " took "
                        + Numbers.fixed(worst.seconds(), 2) + " s of "
                        + Phrases.asInSpec(worst.limit())
                        + ". That is unfair to other algorithms. "
                        + worst.cell().variant().kind().fixForOverrun().orElseThrow());
    }
}
