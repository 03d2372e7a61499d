package org.jssp.plugin.internal.gate;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jssp.plugin.internal.analysis.Holm;
import org.jssp.plugin.internal.analysis.RankSum;
import org.jssp.plugin.internal.analysis.Sample;
import org.jssp.plugin.internal.spec.Cell;
import org.jssp.plugin.internal.spec.Experiment;
import org.jssp.plugin.internal.support.Numbers;

/**
 * Decides whether results have fallen behind the baseline. Each cell gets a Mann-Whitney test, and each algorithm van
 * Elteren's test across its cells. All of these form one family under Holm's correction.
 */
record BaselineGate(Experiment.BaselineRule rule) {
    static final String METRIC = "baseline";

    /**
     * A cell's makespans now and in the baseline.
     *
     * @param isCertain whether neither side has variance, so that there is nothing to test and the values speak for themselves
     * @param settings each setting that differs, in words
     * @param revision how the plugin's own algorithm has changed
     */
    record Pairing(
            Cell.Id id,
            Sample now,
            Sample before,
            boolean isCertain,
            List<String> settings,
            Optional<String> revision) {}

    /** A test of one cell, or of several of one algorithm. */
    private record Trial(List<Pairing> cells, List<RankSum> ranks) {
        boolean isStratified() {
            return cells.size() > 1;
        }

        double p(int direction) {
            return isStratified()
                    ? RankSum.stratified(ranks, direction)
                    : direction > 0 ? ranks.get(0).pGreater() : ranks.get(0).pLess();
        }

        BigDecimal loss() {
            return cells.stream()
                    .map(cell -> cell.now().percentAbove(cell.before()))
                    .reduce(BigDecimal.ZERO, BigDecimal::add)
                    .divide(BigDecimal.valueOf(cells.size()), new MathContext(60));
        }

        double mean(Function<Pairing, Sample> side) {
            return cells.stream()
                    .mapToDouble(cell -> side.apply(cell).mean())
                    .average()
                    .orElseThrow();
        }

        double effect() {
            return ranks.stream().mapToDouble(RankSum::effect).average().orElseThrow();
        }
    }

    List<Change> compare(List<Pairing> cells) {
        List<Pairing> uncertain =
                cells.stream().filter(cell -> !cell.isCertain()).toList();
        List<Trial> family = Stream.concat(
                        uncertain.stream().map(List::of),
                        uncertain.stream()
                                .collect(Collectors.groupingBy(
                                        cell -> cell.id().algorithm(), LinkedHashMap::new, Collectors.toList()))
                                .values()
                                .stream()
                                .filter(group -> group.size() > 1))
                .map(BaselineGate::trial)
                .toList();
        double[] pLoss =
                Holm.adjust(family.stream().mapToDouble(trial -> trial.p(1)).toArray());
        double[] pGain =
                Holm.adjust(family.stream().mapToDouble(trial -> trial.p(-1)).toArray());
        List<Change> changes = new ArrayList<>();
        int tested = 0;
        for (Pairing cell : cells) {
            if (cell.isCertain()) {
                changes.add(judge(trial(List.of(cell)), 0, 0, false));
            } else {
                boolean tooFew = hasTooFewRuns(cell.now().size(), cell.before().size(), family.size());
                changes.add(judge(family.get(tested), pLoss[tested], pGain[tested], tooFew));
                tested++;
            }
        }
        for (; tested < family.size(); tested++) {
            changes.add(judge(family.get(tested), pLoss[tested], pGain[tested], false));
        }
        return changes;
    }

    /** Tells whether even the clearest loss could not be significant in a family of so many tests. */
    boolean hasTooFewRuns(int now, int before, int tests) {
        return RankSum.smallestP(now, before) * tests > rule.significance();
    }

    /** Returns the fewest runs a side with which a loss can be significant. */
    int fewestRuns(int tests) {
        return IntStream.iterate(2, runs -> runs + 1)
                .filter(runs -> !hasTooFewRuns(runs, runs, tests))
                .findFirst()
                .orElseThrow();
    }

    private static Trial trial(List<Pairing> cells) {
        return new Trial(
                cells,
                cells.stream()
                        .map(cell -> new RankSum(cell.now(), cell.before()))
                        .toList());
    }

    private Change judge(Trial trial, double pLoss, double pGain, boolean tooFew) {
        Pairing first = trial.cells().get(0);
        BigDecimal loss = trial.loss();
        boolean behind = pLoss <= rule.significance() && loss.compareTo(rule.tolerance()) > 0;
        boolean gain = pGain <= rule.significance() && loss.signum() < 0;
        Map<String, Object> evidence = new TreeMap<>(Map.of(
                "mean",
                trial.mean(Pairing::now),
                "baselineMean",
                trial.mean(Pairing::before),
                "effect",
                trial.effect()));
        if (!first.isCertain()) {
            evidence.put("p", gain ? pGain : pLoss);
        }
        String figures = "mean " + Numbers.fixed(trial.mean(Pairing::now), 2) + " against "
                + Numbers.fixed(trial.mean(Pairing::before), 2) + " (" + (loss.signum() > 0 ? "+" : "")
                + Check.shownAgainst(loss, rule.tolerance()) + "%), "
                + (first.isCertain()
                        ? "with no variance"
                        : Numbers.pEquals(gain ? pGain : pLoss) + ", effect size A = "
                                + Numbers.fixed(trial.effect(), 2));
        String standing = gain ? "better than the baseline: " : "holds against the baseline: ";
        String detail = (behind ? "worse than the baseline: " : standing)
                + figures
                + first.revision().map(change -> "; " + change).orElse("");
        if (tooFew) {
            detail = "too few runs to ever reach significance: " + first.now().size() + " now and "
                    + first.before().size() + " in the baseline. Raise 'runs', then record the baseline again";
        }
        Check check = new Check(
                trial.isStratified() ? Check.ALL : first.id().instance(),
                first.id().algorithm(),
                METRIC,
                rule.tolerance(),
                Check.toDouble(loss),
                tooFew ? Check.Status.UNDECIDED : behind ? Check.Status.MISSED : Check.Status.PASSED,
                detail,
                evidence);
        return new Change(check, gain, trial.isStratified() ? List.of() : first.settings());
    }
}
