package org.jssp.plugin.internal.report;

import static org.jssp.plugin.internal.table.Table.Entry.number;
import static org.jssp.plugin.internal.table.Table.Entry.text;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jssp.plugin.internal.gate.Change;
import org.jssp.plugin.internal.gate.Check;
import org.jssp.plugin.internal.run.Overrun;
import org.jssp.plugin.internal.support.Numbers;
import org.jssp.plugin.internal.table.Table;
import org.jssp.plugin.internal.table.Table.Entry;
import org.jssp.plugin.internal.table.Table.Tone;
import org.jssp.plugin.internal.yaml.Values;

/** The tables of what the gate found. */
final class VerdictTables {
    private VerdictTables() {}

    /** The checks, misses first. */
    static Table checks(List<Check> checks) {
        return Table.of(
                List.of("Result", "Instance", "Algorithm", "Finding"),
                checks.stream()
                        .sorted(Comparator.comparing(Check::status))
                        .map(check -> List.of(
                                text(Values.nameOf(check.status())).in(check.passed() ? Tone.GOOD : Tone.BAD),
                                text(check.where()),
                                text(check.who()),
                                text(check.detail()))));
    }

    static Table changes(List<Change> changes) {
        return Table.of(
                        List.of(
                                "Instance",
                                "Algorithm",
                                "Baseline mean",
                                "Mean",
                                "Change",
                                "p",
                                "Effect size A",
                                "Result",
                                "Changed settings"),
                        changes.stream().map(change -> {
                            Check check = change.check();
                            Function<String, Optional<Double>> evidence = key -> Optional.ofNullable(
                                    (Double) check.evidence().get(key));
                            Entry result = !check.passed()
                                    ? text(check.status() == Check.Status.MISSED ? "worse" : "too few runs")
                                            .in(Tone.BAD)
                                    : change.isGain() ? text("better").in(Tone.GOOD) : text("holds");
                            return List.of(
                                    text(check.where()),
                                    text(check.algorithm()),
                                    number(Numbers.fixed(
                                            evidence.apply("baselineMean").orElseThrow(), 1)),
                                    number(Numbers.fixed(evidence.apply("mean").orElseThrow(), 1)),
                                    number(Numbers.signedPercent(check.actual())),
                                    number(evidence.apply("p")
                                            .map(Numbers::probability)
                                            .orElse("")),
                                    number(Numbers.fixed(
                                            evidence.apply("effect").orElseThrow(), 2)),
                                    result,
                                    text(String.join("; ", change.settings())));
                        }))
                .withoutEmptyColumns();
    }

    static Table overruns(List<Overrun> overruns) {
        return Table.of(
                List.of("Instance", "Algorithm", "Run", "Time limit", "Seconds", "Over by"),
                overruns.stream()
                        .map(overrun -> List.of(
                                text(overrun.cell().benchmark().name()),
                                text(overrun.cell().label()),
                                number(overrun.run()),
                                number(Values.nameOf(overrun.limit())),
                                number(Numbers.fixed(overrun.seconds(), 3)),
                                number(Numbers.fixed(100 * overrun.excessSeconds() / overrun.limitSeconds(), 0)
                                        + "%"))));
    }
}
