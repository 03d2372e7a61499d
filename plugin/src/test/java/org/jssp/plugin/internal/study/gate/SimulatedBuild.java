package org.jssp.plugin.internal.study.gate;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jssp.plugin.internal.spec.cell.CellId;
import org.jssp.plugin.internal.spec.rule.BaselineRule;
import org.jssp.plugin.internal.spec.rule.NotWorseThanRule;
import org.jssp.plugin.internal.statistics.RelativeChange;
import org.jssp.plugin.internal.statistics.Sample;

/**
 * One build with its baseline, whose runs are drawn afresh. It is judged by the gate's own code, which gets its extra runs here too.
 *
 * @param instances each draws the value of a run
 */
record SimulatedBuild(List<ToLongFunction<RandomGenerator>> instances, int runs, RandomGenerator random) {
    /** What a change to the algorithm does to the value of a run, counted from 0. */
    interface Damage {
        Damage NONE = (run, value) -> value;

        long of(int run, long value);
    }

    static BaselineRule rule(boolean overall) {
        return new BaselineRule(0.05, BigDecimal.ZERO, true, Optional.of(BigDecimal.ZERO), overall, List.of());
    }

    private long[] draw(int instance, int count, Damage damage) {
        return IntStream.range(0, count)
                .mapToLong(run -> damage.of(run, instances.get(instance).applyAsLong(random)))
                .toArray();
    }

    private ExtraRuns extraRuns(Damage damage) {
        return requests -> requests.stream()
                .map(request -> {
                    long value = instances
                            .get(Integer.parseInt(request.cell().instance()))
                            .applyAsLong(random);
                    long damaged =
                            request.cell().algorithm().equals("rival") ? value : damage.of(request.run() - 1, value);
                    return new ExtraRuns.Result((int) damaged, damaged);
                })
                .toList();
    }

    /** Equal values are taken for equal schedules, which gives the gate the least to go by. */
    List<CellChange> changes(Measure measure, Damage damage) {
        List<CellChange> cells = new ArrayList<>();
        for (int instance = 0; instance < instances.size(); instance++) {
            long[] recorded = draw(instance, measure == Measure.MAKESPANS ? Math.max(2, runs) : runs, Damage.NONE);
            cells.add(change(instance, measure, draw(instance, runs, damage), recorded));
        }
        return cells;
    }

    /** Takes the recorded runs, with the second run of a baseline that has only one. */
    static CellChange change(int instance, Measure measure, long[] now, long[] recorded) {
        long[] before = Arrays.copyOf(recorded, now.length);
        Sample sample = Sample.ofCounts(now);
        return new CellChange(
                new CellId("" + instance, "own"),
                measure,
                run -> now[run - 1],
                new RelativeChange(sample, Sample.ofCounts(before)),
                Sample.ofCounts(recorded),
                Arrays.equals(now, before),
                !sample.varies(),
                List.of(),
                Optional.empty());
    }

    boolean failsBaseline(BaselineRule rule, List<CellChange> cells, Damage damage) {
        List<AlgorithmChange> algorithms = AlgorithmChange.allOf(cells, extraRuns(damage));
        return !OutlierCheck.allOf(rule, algorithms).stream().allMatch(Check::passed)
                || !new MeanLossCheck(rule, algorithms)
                        .comparisons().stream().allMatch(row -> row.check().passed());
    }

    boolean hasDisasterUnchanged() {
        List<CellChange> cells = changes(Measure.MAKESPANS, Damage.NONE);
        return Stream.of(false, true)
                .flatMap(overall ->
                        OutlierCheck.allOf(rule(overall), AlgorithmChange.allOf(cells, extraRuns(Damage.NONE)))
                                .stream())
                .anyMatch(check -> !check.passed());
    }

    boolean failsBaseline(boolean overall, Damage damage) {
        return failsBaseline(rule(overall), changes(Measure.MAKESPANS, damage), damage);
    }

    /** The algorithm's runs are longer than the rival's by the margin, rounded up. */
    boolean passesNotWorseThan(int marginPercent) {
        Damage worse = (run, value) -> (value * (100 + marginPercent) + 99) / 100;
        List<NotWorseThanCheck.Match> matches = IntStream.range(0, instances.size())
                .mapToObj(instance -> new NotWorseThanCheck.Match(
                        new CellId("" + instance, "own"),
                        new CellId("" + instance, "rival"),
                        new RelativeChange(
                                Sample.ofCounts(draw(instance, runs, worse)),
                                Sample.ofCounts(draw(instance, runs, Damage.NONE)))))
                .toList();
        NotWorseThanRule rule =
                new NotWorseThanRule(List.of(), matches.size() > 1, BigDecimal.valueOf(marginPercent), 0.05);
        return new NotWorseThanCheck(rule, matches, extraRuns(worse)).check().passed();
    }
}
