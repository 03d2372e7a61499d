package org.jssp.plugin.internal.run;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jssp.plugin.internal.support.Console;
import org.jssp.plugin.internal.support.Numbers;
import org.jssp.plugin.internal.yaml.Values;

/** Warns of what the finished runs show about how they were made. */
public final class RunWarnings {
    private RunWarnings() {}

    public static void tell(List<CellResult> results, Console console) {
        int crowded = results.stream().mapToInt(CellResult::crowdedRuns).sum();
        if (crowded > 0) {
            console.warn(Numbers.count(crowded, "timed run")
                    + " got less than a core each, as there were more threads than cores, or the machine kept stalling."
                    + " Set " + console.frontEnd().option("threads") + " to at most " + Machine.CORES
                    + ", and they are made again.");
        }
        Map<String, List<CellResult>> byFamily = results.stream()
                .collect(Collectors.groupingBy(
                        result -> result.cell().variant().family(), LinkedHashMap::new, Collectors.toList()));
        for (List<CellResult> family : byFamily.values()) {
            family.stream()
                    .flatMap(result -> falseProgress(result).stream())
                    .findFirst()
                    .ifPresent(console::warn);
            largeOverruns(family).ifPresent(console::warn);
        }
    }

    private static Optional<String> falseProgress(CellResult result) {
        return result.falseProgress()
                .map(
                        found -> RunTask.unstored(result.cell(), found.run()) + " reported the makespan "
                                + found.claimed()
                                + " as progress, but returned a schedule of " + result.makespan(found.run())
                                + ". The charts leave such progress out. Return the best schedule found, and report only makespans of real schedules.");
    }

    private static Optional<String> largeOverruns(List<CellResult> family) {
        List<Overrun> large = family.stream()
                .flatMap(result -> Overrun.in(result).stream())
                .filter(Overrun::isLarge)
                .toList();
        return large.stream()
                .max(Comparator.comparingDouble(Overrun::excessSeconds))
                .map(worst -> worst.cell().variant().family() + " overran its time limit in "
                        + Numbers.count(large.size(), "run") + ": run "
                        + worst.run() + " on " + worst.cell().benchmark().name() + " took "
                        + Numbers.fixed(worst.seconds(), 2) + " s of "
                        + Values.nameOf(worst.limit())
                        + ". That is unfair to other algorithms. Check context.shouldStop() more often.");
    }
}
