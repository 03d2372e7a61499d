package org.jssp.plugin.internal.report;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jssp.plugin.internal.analysis.ExperimentResults;
import org.jssp.plugin.internal.analysis.InstanceResults;
import org.jssp.plugin.internal.support.Numbers;
import org.jssp.plugin.internal.support.Phrases;

/** Says in a sentence which algorithm is better, and how sure that is. */
public final class ComparisonSummary {
    private ComparisonSummary() {}

    /** Returns nothing where there is nothing to compare. */
    public static Optional<String> of(ExperimentResults results) {
        Optional<InstanceResults> firstShared = results.instances().stream()
                .filter(instance -> !instance.pairs().isEmpty())
                .findFirst();
        return results.ranking()
                .map(ComparisonSummary::across)
                .or(() -> firstShared.map(ComparisonSummary::on))
                .map(finding -> finding + overruns(results));
    }

    /** An algorithm may have won by taking more time. */
    private static String overruns(ExperimentResults results) {
        List<String> labels = results.overruns().stream()
                .map(overrun -> overrun.cell().label())
                .distinct()
                .toList();
        return labels.isEmpty() ? "" : " Mind that runs of " + Phrases.firstFew(labels) + " overran the time limit.";
    }

    private static String across(ExperimentResults.Ranking ranking) {
        List<Double> ranks = ranking.test().meanRanks();
        double best = Collections.min(ranks);
        List<String> leaders = IntStream.range(0, ranks.size())
                .filter(i -> ranks.get(i) == best)
                .mapToObj(ranking.labels()::get)
                .toList();
        String share = leaders.size() > 1 ? " share" : " has";
        double p = ranking.test().p();
        String shows = p <= InstanceResults.SIGNIFICANCE ? "shows" : "does not show";
        return "Across " + ranking.test().instances() + " instances, " + String.join(" and ", leaders) + share
                + " the best mean rank, " + Numbers.fixed(best, 2) + " of " + ranks.size() + ". Friedman's test "
                + shows + " that the algorithms differ (" + Numbers.pEquals(p) + ").";
    }

    static String on(InstanceResults instance) {
        InstanceResults.Pair top = instance.pairs().get(0);
        String lead = "On " + instance.benchmark().name() + ", " + top.better().label();
        String mean = top.better().sample().meanAsText(1);
        if (instance.isBest(top.worse())) {
            return lead + " and " + top.worse().label() + " share the lowest mean makespan, " + mean + ".";
        }
        return lead + " has the lowest mean makespan: " + mean + ", against "
                + top.worse().sample().meanAsText(1) + " for "
                + top.worse().label() + ". That difference is " + (top.isSignificant() ? "" : "not ") + "significant ("
                + Numbers.pEquals(top.p()) + ", effect size A = " + Numbers.fixed(top.effect(), 2) + ").";
    }
}
