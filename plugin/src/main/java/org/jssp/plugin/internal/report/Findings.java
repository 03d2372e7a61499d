package org.jssp.plugin.internal.report;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jssp.plugin.internal.analysis.Analysis;
import org.jssp.plugin.internal.analysis.Contest;
import org.jssp.plugin.internal.support.Numbers;
import org.jssp.plugin.internal.support.Words;

/** Says in a sentence which algorithm is better, and how sure that is. */
public final class Findings {
    private Findings() {}

    /** Returns nothing where there is nothing to compare. */
    public static Optional<String> of(Analysis analysis) {
        return analysis.ranking()
                .map(Findings::across)
                .or(() -> analysis.contests().stream()
                        .filter(contest -> !contest.pairs().isEmpty())
                        .findFirst()
                        .map(Findings::on))
                .map(finding -> finding + overruns(analysis));
    }

    /** An algorithm may have won by taking more time. */
    private static String overruns(Analysis analysis) {
        List<String> labels = analysis.overruns().stream()
                .map(overrun -> overrun.cell().label())
                .distinct()
                .toList();
        return labels.isEmpty() ? "" : " Mind that runs of " + Words.some(labels) + " overran the time limit.";
    }

    private static String across(Analysis.Ranking ranking) {
        List<Double> ranks = ranking.test().meanRanks();
        double best = Collections.min(ranks);
        List<String> leaders = IntStream.range(0, ranks.size())
                .filter(i -> ranks.get(i) == best)
                .mapToObj(ranking.labels()::get)
                .toList();
        return "Across " + ranking.test().instances() + " instances, " + String.join(" and ", leaders)
                + (leaders.size() > 1 ? " share" : " has") + " the best mean rank, " + Numbers.fixed(best, 2) + " of "
                + ranks.size() + ". Friedman's test "
                + (ranking.test().p() <= Contest.SIGNIFICANCE ? "shows" : "does not show")
                + " that the algorithms differ ("
                + Numbers.pEquals(ranking.test().p()) + ").";
    }

    static String on(Contest contest) {
        Contest.Pair top = contest.pairs().get(0);
        String lead = "On " + contest.benchmark().name() + ", " + top.better().label();
        String mean = Numbers.fixed(top.better().sample().mean(), 1);
        if (contest.isBest(top.worse())) {
            return lead + " and " + top.worse().label() + " share the lowest mean makespan, " + mean + ".";
        }
        return lead + " has the lowest mean makespan: " + mean + ", against "
                + Numbers.fixed(top.worse().sample().mean(), 1) + " for "
                + top.worse().label() + ". That difference is " + (top.isSignificant() ? "" : "not ") + "significant ("
                + Numbers.pEquals(top.p()) + ", effect size A = " + Numbers.fixed(top.effect(), 2) + ").";
    }
}
