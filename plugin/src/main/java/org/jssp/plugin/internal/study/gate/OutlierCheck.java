package org.jssp.plugin.internal.study.gate;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jssp.plugin.internal.spec.rule.BaselineRule;
import org.jssp.plugin.internal.statistics.Sample;
import org.jssp.plugin.internal.support.Numbers;
import org.jssp.plugin.internal.support.Phrases;

/**
 * Fails an algorithm for a single run far beyond all of the baseline's. A test cannot see that: a shuffle puts one disaster on
 * either side equally often.
 */
final class OutlierCheck {
    /**
     * How the logarithms of some recorded runs vary.
     *
     * @param largestDeviation of any one cell among them
     */
    private record Spread(double squares, int freedom, double largestDeviation) {
        static Spread of(double[] logs) {
            double mean = meanOf(logs);
            double squares = 0;
            for (double log : logs) {
                squares += (log - mean) * (log - mean);
            }
            return new Spread(squares, logs.length - 1, Math.sqrt(squares / Math.max(1, logs.length - 1)));
        }

        Spread plus(Spread other) {
            return new Spread(
                    squares + other.squares,
                    freedom + other.freedom,
                    Math.max(largestDeviation, other.largestDeviation));
        }

        double pooledDeviation() {
            return Math.sqrt(squares / Math.max(1, freedom));
        }
    }

    /** The longest makespan that is no outlier in a cell. */
    private record Limit(CellChange cell, BigDecimal makespan) {
        boolean holds() {
            return cell.now().worst().compareTo(makespan) <= 0;
        }

        double shareUsed() {
            return Numbers.toDouble(cell.now().worst()) / Math.max(Double.MIN_NORMAL, Numbers.toDouble(makespan));
        }
    }

    /** The more cells there are, the further the widest of them lies above their pooled deviation. This share was settled by simulation. */
    private static final double GROWTH_WITH_CELLS = 0.08;

    private final BaselineRule rule;
    private final DisasterLimits limits;
    private final List<CellChange> cells;
    private final Spread ofAllCells;

    /** No cell counts as varying less than this. Among hundreds, some show far less spread than they have. */
    private final double lentDeviation;

    /** Takes the makespans of one algorithm. */
    OutlierCheck(BaselineRule rule, DisasterLimits limits, List<CellChange> cells) {
        this.rule = rule;
        this.limits = limits;
        this.cells = cells;
        ofAllCells = cells.stream()
                .map(cell -> Spread.of(logsOf(cell.allRecorded())))
                .reduce(Spread::plus)
                .orElseThrow();
        lentDeviation = ofAllCells.pooledDeviation() * (1 + GROWTH_WITH_CELLS * StrictMath.log(cells.size()));
    }

    private static double[] logsOf(Sample runs) {
        double[] logs = runs.asDoubles();
        Arrays.setAll(logs, run -> DisasterLimits.log(logs[run]));
        return logs;
    }

    private static double meanOf(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum / values.length;
    }

    /** Returns a check for each cell. Under {@code overall} it returns the misses, or else one check for all cells. */
    List<Check> checks() {
        List<Limit> all =
                cells.stream().map(cell -> new Limit(cell, limit(cell))).toList();
        List<Limit> shown =
                all.stream().filter(limit -> !rule.overall() || !limit.holds()).toList();
        if (!shown.isEmpty()) {
            return shown.stream()
                    .map(limit -> check(limit.cell().id().instance(), limit, describe(limit)))
                    .toList();
        }
        Limit nearest = Collections.max(all, Comparator.comparingDouble(Limit::shareUsed));
        String detail = "no outlier: the run nearest to its limit has "
                + nearest.cell().now().worst() + " on " + nearest.cell().id().instance() + ", within "
                + nearest.makespan();
        return List.of(check(Check.ALL, nearest, detail));
    }

    /** Returns how far, as a logarithm, chance alone may raise a cell's mean. For one run that is the run's own limit. */
    double marginOfTheMean(CellChange cell) {
        double worstAboveMean = DisasterLimits.log((double) cell.allRecorded().highest())
                - DisasterLimits.log(cell.before().inWholeNumbers().mean());
        return (margin(cell) + worstAboveMean)
                * Math.sqrt(2.0 / (1 + Math.min(cell.now().size(), cell.before().size())));
    }

    /** Returns how far, as a logarithm, a run may lie beyond the baseline's worst. */
    private double margin(CellChange cell) {
        double[] logs = logsOf(cell.allRecorded());
        boolean showsItsSpread = logs.length > DisasterLimits.ENOUGH_FREEDOM;
        Spread spread = showsItsSpread ? Spread.of(logs) : ofAllCells;
        double ofANewRun = Math.sqrt(1 + 1.0 / logs.length);
        double worstAboveMean = logs[logs.length - 1] - meanOf(logs);
        double usual = ofANewRun * lentDeviation;
        double margin = Math.max(
                limits.predictionMargin(ofANewRun * spread.largestDeviation(), spread.freedom()),
                limits.predictionMargin(usual, ofAllCells.freedom()));
        double cap = limits.cap(Math.max(ofANewRun * spread.pooledDeviation(), usual), ofAllCells.freedom());
        return DisasterLimits.bounded(margin, cap - worstAboveMean);
    }

    /** Under {@code overall} a whole instance may lose. Then its runs are measured from the best of them. */
    private BigDecimal limit(CellChange cell) {
        long base = Math.max(
                cell.allRecorded().highest(), rule.overall() ? cell.now().lowest() : 0);
        BigDecimal limit = DisasterLimits.factor(margin(cell), rule.tolerance()).multiply(BigDecimal.valueOf(base));
        return cell.now()
                .scale()
                .toTime(limit.setScale(0, RoundingMode.CEILING)
                        .min(BigDecimal.valueOf(Long.MAX_VALUE))
                        .longValue());
    }

    private static Check check(String instance, Limit limit, String detail) {
        return new Check(
                instance,
                limit.cell().id().algorithm(),
                new Evidence.OfOutliers(limit.cell().before().worst()),
                limit.makespan(),
                Numbers.toDouble(limit.cell().now().worst()),
                Check.Status.passedIf(limit.holds()),
                detail);
    }

    private static String describe(Limit limit) {
        CellChange cell = limit.cell();
        if (limit.holds()) {
            return "no outlier: the worst run, " + cell.now().worst() + ", is within the limit " + limit.makespan();
        }
        List<String> outliers = new ArrayList<>();
        for (int run = 1; run <= cell.now().size(); run++) {
            long value = cell.runs().applyAsLong(run);
            BigDecimal makespan = cell.now().scale().toTime(value);
            if (makespan.compareTo(limit.makespan()) > 0) {
                outliers.add("run " + run + " with " + makespan);
            }
        }
        return Numbers.count(outliers.size(), "outlier") + " in "
                + Numbers.count(cell.now().size(), "run")
                + ", far beyond the baseline's worst, " + cell.before().worst() + ", and above the limit "
                + limit.makespan() + ": "
                + Phrases.firstFew(outliers);
    }
}
