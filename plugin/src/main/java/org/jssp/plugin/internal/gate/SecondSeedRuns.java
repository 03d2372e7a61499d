package org.jssp.plugin.internal.gate;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jssp.plugin.internal.analysis.CellSummary;
import org.jssp.plugin.internal.analysis.ExperimentResults;
import org.jssp.plugin.internal.run.RunExecutor;
import org.jssp.plugin.internal.run.RunRecord;
import org.jssp.plugin.internal.run.RunTask;
import org.jssp.plugin.internal.spec.CellId;
import org.jssp.plugin.internal.spec.Experiment;
import org.jssp.plugin.internal.spec.ExperimentCell;
import org.jssp.plugin.internal.spec.NotWorseThanRule;
import org.jssp.plugin.internal.statistics.Sample;

/**
 * One run cannot show whether an algorithm's makespan depends on the seed. So where a verdict rests on that, the cell is
 * run with one more seed. That run counts for nothing else.
 *
 * @param makespans of the second run of such cells
 * @param evaluations of that run
 */
public record SecondSeedRuns(Map<CellId, BigDecimal> makespans, Map<CellId, Long> evaluations) {
    public static SecondSeedRuns make(List<ExperimentCell> cells, RunExecutor executor) {
        List<ExperimentCell> single =
                cells.stream().filter(cell -> cell.runs() == 1).distinct().toList();
        List<RunRecord> records = executor.makeAfresh(
                single.stream().map(cell -> RunTask.unstored(cell, 2)).toList());
        Map<CellId, BigDecimal> makespans = new HashMap<>();
        Map<CellId, Long> evaluations = new HashMap<>();
        for (int i = 0; i < single.size(); i++) {
            evaluations.put(single.get(i).id(), records.get(i).evaluations());
            makespans.put(
                    single.get(i).id(),
                    single.get(i).benchmark().scale().toTime(records.get(i).makespan()));
        }
        return new SecondSeedRuns(makespans, evaluations);
    }

    /** Returns the cells whose verdict would be open if they had one run. */
    public static List<ExperimentCell> inDoubt(ExperimentResults results, Baseline baseline) {
        List<ExperimentCell> cells = new ArrayList<>();
        for (CellSummary summary : results.cells()) {
            baseline.entryFor(summary.cell())
                    .filter(entry -> (!entry.varies() && !repeats(summary, entry))
                            || hasOtherEvaluations(results.experiment(), summary, entry))
                    .ifPresent(entry -> cells.add(summary.cell()));
        }
        for (NotWorseThanRule rule : results.experiment().notWorseThanRules()) {
            for (NotWorseThanRule.Match match : rule.matches()) {
                if (!results.of(match.cell())
                        .sample()
                        .hasSameValuesAs(results.of(match.rival()).sample())) {
                    cells.addAll(List.of(match.cell(), match.rival()));
                }
            }
        }
        return cells;
    }

    private static boolean hasOtherEvaluations(Experiment experiment, CellSummary summary, BaselineEntry entry) {
        boolean areCompared = experiment.baseline() != null
                && experiment.baseline().evaluations().isPresent();
        return areCompared
                && entry.evaluationSample()
                        .filter(before -> !before.hasSameValuesAs(summary.evaluations()))
                        .isPresent();
    }

    /** Tells whether the evaluations vary on neither side, so that their values speak for themselves. */
    boolean hasCertainEvaluations(CellSummary summary, Sample before) {
        Sample now = summary.evaluations();
        boolean repeatsFirstRun = Objects.equals(
                evaluations.get(summary.cell().id()), summary.runs().evaluations(1));
        boolean isConstantNow = now.isConstant()
                || repeatsFirstRun
                || (now.size() == 1 && now.best().compareTo(before.best()) == 0);
        return isConstantNow && !before.varies();
    }

    /** Tells whether all runs gave the makespan that the baseline knows to be constant. */
    static boolean repeats(CellSummary summary, BaselineEntry entry) {
        int recorded = entry.sample().values().findFirst().orElseThrow();
        return entry.isKnownConstant() && summary.sample().values().allMatch(makespan -> makespan == recorded);
    }

    Optional<BigDecimal> of(ExperimentCell cell) {
        return Optional.ofNullable(makespans.get(cell.id()));
    }

    /** Tells whether two or more seeds were tried, and gave one makespan. */
    boolean isConstant(CellSummary summary) {
        return summary.sample().isConstant()
                || of(summary.cell()).equals(Optional.of(summary.sample().best()));
    }
}
