package org.jssp.plugin.internal.gate;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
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
    /** A cell's makespans now and in the baseline, and the settings that differ. */
    record Pairing(Cell.Id id, Sample now, Sample before, List<String> settings) {
        /** With no variance on either side there is nothing to test, and the values speak for themselves. */
        boolean isCertain() {
            return now.isConstant() && before.isConstant();
        }
    }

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
                boolean tooFew =
                        RankSum.smallestP(cell.now().size(), cell.before().size()) * family.size()
                                > rule.significance();
                changes.add(judge(family.get(tested), pLoss[tested], pGain[tested], tooFew));
                tested++;
            }
        }
        for (; tested < family.size(); tested++) {
            changes.add(judge(family.get(tested), pLoss[tested], pGain[tested], false));
        }
        return changes;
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
        String detail = tooFew
                ? "too few runs to ever reach significance: " + first.now().size() + " now and "
                        + first.before().size() + " in the baseline. Raise 'runs', then record the baseline again"
                : (behind
                                ? "worse than the baseline: "
                                : gain ? "better than the baseline: " : "holds against the baseline: ")
                        + figures;
        Check check = new Check(
                trial.isStratified() ? Check.ALL_INSTANCES : first.id().instance(),
                first.id().algorithm(),
                "baseline",
                rule.tolerance(),
                Check.toDouble(loss),
                tooFew ? Check.Status.UNDECIDED : behind ? Check.Status.MISSED : Check.Status.PASSED,
                detail,
                evidence);
        return new Change(check, gain, trial.isStratified() ? List.of() : first.settings());
    }
}
