package org.jssp.plugin.internal.report.summary;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jssp.plugin.internal.statistics.ConfidenceInterval;
import org.jssp.plugin.internal.study.analysis.AlgorithmRanking;
import org.jssp.plugin.internal.study.analysis.CellSummary;
import org.jssp.plugin.internal.study.analysis.Effort;
import org.jssp.plugin.internal.study.analysis.ExperimentResults;
import org.jssp.plugin.internal.study.analysis.InstanceResults;
import org.jssp.plugin.internal.study.analysis.SharedInstances;
import org.jssp.plugin.internal.support.Numbers;
import org.jssp.plugin.internal.support.Phrases;

/**
 * Says which algorithm is best, and how sure that is.
 *
 * @param effort whether the algorithms had the same, which is empty where there is only one
 */
public record ComparisonSummary(String best, String sureness, String effort) {
    public static ComparisonSummary of(ExperimentResults results) {
        SharedInstances ground = SharedInstances.of(results);
        if (ground.labels().size() < 2) {
            return ofOne(ground);
        }
        String effort = EffortSummary.of(ground, Effort.of(results.experiment())) + overruns(results);
        return results.ranking()
                .map(ranking -> new ComparisonSummary(
                        leaders(ranking, ground), separation(ranking) + marks(ranking, ground), effort))
                .orElseGet(() -> on(ground.instances().get(0), effort));
    }

    /** Returns nothing where there is nothing to compare. */
    public Optional<String> asParagraph() {
        return effort.isEmpty() ? Optional.empty() : Optional.of(best + " " + sureness + " " + effort);
    }

    private static ComparisonSummary ofOne(SharedInstances ground) {
        String label = ground.labels().get(0);
        String lead = "No instance has two algorithms to compare. ";
        Optional<ConfidenceInterval> ofGaps =
                ground.intervalOfMeanGap(label).filter(unused -> ground.hasBestKnownThroughout());
        if (ofGaps.isPresent()) {
            return new ComparisonSummary(
                    lead + label + " has a mean gap of " + percent(ground.meanGap(label)) + " across "
                            + Numbers.count(ground.withGaps().instances().size(), "instance") + ".",
                    "For instances like these, its 95% confidence interval is "
                            + ofGaps.get().asText(2) + "%.",
                    "");
        }
        CellSummary cell = ground.cellsOf(label).get(0);
        String sureness = cell.intervalOfMean()
                .map(interval -> "Its 95% confidence interval is "
                        + interval.asText(cell.sample().scale().decimals() + 1) + ".")
                .orElse("One run cannot show how much the makespan varies.");
        return new ComparisonSummary(
                lead + label + " has a mean makespan of " + cell.sample().meanAsText(1) + " on "
                        + cell.benchmark().name() + ".",
                sureness,
                "");
    }

    private static String percent(double gap) {
        return Numbers.fixed(gap, 2) + "%";
    }

    /** An algorithm may have won by taking more time. */
    private static String overruns(ExperimentResults results) {
        List<String> labels = results.overruns().stream()
                .map(overrun -> overrun.cell().label())
                .distinct()
                .toList();
        return labels.isEmpty() ? "" : " Mind that runs of " + Phrases.firstFew(labels) + " overran the time limit.";
    }

    private static String leaders(AlgorithmRanking ranking, SharedInstances ground) {
        List<Double> ranks = ranking.test().meanRanks();
        double best = Collections.min(ranks);
        List<String> leaders = ranking.order().subList(0, Collections.frequency(ranks, best));
        String names = leaders.size() > 2 ? Phrases.firstFew(leaders) : String.join(" and ", leaders);
        String lead = "Across " + Numbers.count(ranking.test().instances(), "instance") + ", " + names
                + (leaders.size() > 1 ? " share" : " has") + " the best mean rank, " + Numbers.fixed(best, 2) + " of "
                + ranks.size() + ".";
        if (!ground.hasGaps()) {
            return lead;
        }
        List<String> byGap = ground.byMeanGap();
        String gap = "mean gap" + (ground.hasBestKnownThroughout() ? "" : " to the best found");
        boolean agrees = leaders.size() == 1 && leaders.contains(byGap.get(0));
        return lead + (agrees ? " Its " + gap + " is " : " The lowest " + gap + " is that of " + byGap.get(0) + ": ")
                + percent(ground.meanGap(byGap.get(0))) + ", against " + percent(ground.meanGap(byGap.get(1))) + " for "
                + byGap.get(1) + ".";
    }

    /** This speaks of instances like these, and takes only each cell's mean. */
    private static String separation(AlgorithmRanking ranking) {
        String leader = ranking.order().get(0);
        List<AlgorithmRanking.Pair> close = ranking.pairsOfTheLeader().stream()
                .filter(pair -> !pair.isSignificant())
                .toList();
        String test = "Wilcoxon's signed ranks at 0.05, with Holm's correction";
        if (close.isEmpty()) {
            return "For instances like these, " + leader + " is significantly ahead of every other algorithm (" + test
                    + ").";
        }
        if (!ranking.canShowALead()) {
            return Numbers.count(ranking.test().instances(), "instance")
                    + " are too few to show a lead on others like them (" + test + ").";
        }
        return "For instances like these, the test does not show that " + leader + " is ahead of "
                + Phrases.firstFew(
                        close.stream().map(AlgorithmRanking.Pair::second).toList()) + " (" + test + ").";
    }

    /** This speaks of these very instances, and counts the daggers of the tables. */
    private static String marks(AlgorithmRanking ranking, SharedInstances ground) {
        List<String> counts = new ArrayList<>();
        for (String label : ranking.order()) {
            long marked = ground.instances().stream()
                    .filter(instance -> instance.isSignificantlyBehind(
                            ground.results().find(instance, label).orElseThrow()))
                    .count();
            if (marked > 0) {
                counts.add(label + " on " + Numbers.grouped(marked));
            }
        }
        return counts.isEmpty()
                ? ""
                : " On single instances, the runs show who is significantly behind the best (Mann-Whitney, marked †): "
                        + Phrases.firstFew(counts) + ".";
    }

    public static String on(InstanceResults instance) {
        ComparisonSummary summary = on(instance, "");
        return summary.best() + " " + summary.sureness();
    }

    private static ComparisonSummary on(InstanceResults instance, String effort) {
        InstanceResults.Pair top = instance.pairs().get(0);
        String lead = "On " + instance.benchmark().name() + ", " + top.better().label();
        String mean = top.better().sample().meanAsText(1);
        if (instance.isBest(top.worse())) {
            return new ComparisonSummary(
                    lead + " and " + top.worse().label() + " share the lowest mean makespan, " + mean + ".",
                    "Nothing tells them apart.",
                    effort);
        }
        return new ComparisonSummary(
                lead + " has the lowest mean makespan: " + mean + ", against "
                        + top.worse().sample().meanAsText(1) + " for "
                        + top.worse().label() + ".",
                "That difference is " + (top.isSignificant() ? "" : "not ") + "significant (Mann-Whitney, "
                        + Numbers.pEquals(top.p()) + "). The chance that a run of "
                        + top.worse().label() + " is the longer is A = " + Numbers.fixed(top.effect(), 2) + ".",
                effort);
    }
}
