package org.jssp.plugin.internal.study.gate;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jssp.plugin.internal.spec.cell.CellId;
import org.jssp.plugin.internal.spec.rule.BaselineRule;
import org.jssp.plugin.internal.statistics.Sample;
import org.jssp.plugin.internal.support.Numbers;
import org.jssp.plugin.internal.support.Phrases;

/**
 * Misses a cell for a single run that is far worse than all of the baseline's. A permutation test cannot see such a
 * run, as a shuffle puts it on either side equally often.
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

    /** A cell's worst run, and the longest makespan that is no outlier there. */
    private record Limit(CellChange cell, BigDecimal worst, BigDecimal makespan) {
        boolean holds() {
            return worst.compareTo(makespan) <= 0;
        }

        double shareUsed() {
            return Numbers.toDouble(worst) / Math.max(Double.MIN_NORMAL, Numbers.toDouble(makespan));
        }

        Check toCheck(CellId id, String detail) {
            return Check.decided(id, new Evidence.OfOutliers(cell.before().worst()), makespan, worst, holds(), detail);
        }
    }

    /** How far the widest cell lies above the pooled deviation, per logarithm of the cells. Found by simulation. */
    private static final double GROWTH_WITH_CELLS = 0.08;

    private final BaselineRule rule;
    private final OutlierLimits limits;
    private final List<CellChange> cells;
    private final Spread ofAllCells;

    /** The least deviation that any cell is given. Among hundreds of cells, some show far less than they have. */
    private final double leastDeviation;

    private OutlierCheck(BaselineRule rule, OutlierLimits limits, AlgorithmChange algorithm) {
        this.rule = rule;
        this.limits = limits;
        cells = algorithm.cells();
        ofAllCells = cells.stream()
                .map(cell -> Spread.of(logsOf(cell.allRecorded())))
                .reduce(Spread::plus)
                .orElseThrow();
        leastDeviation = ofAllCells.pooledDeviation() * (1 + GROWTH_WITH_CELLS * StrictMath.log(cells.size()));
    }

    /** Returns the checks for outlying runs, and under {@code overall} also those for outlying instances. */
    static List<Check> allOf(BaselineRule rule, List<AlgorithmChange> algorithms) {
        List<AlgorithmChange> checked = algorithms.stream()
                .filter(algorithm -> rule.outliers() && algorithm.measure() == Measure.MAKESPANS)
                .toList();
        long runs = checked.stream()
                .flatMap(algorithm -> algorithm.cells().stream())
                .mapToLong(cell -> cell.now().size())
                .sum();
        OutlierLimits limits = new OutlierLimits(Math.max(1, runs));
        List<Check> checks = new ArrayList<>();
        for (AlgorithmChange algorithm : checked) {
            OutlierCheck ofRuns = new OutlierCheck(rule, limits, algorithm);
            if (rule.overall()) {
                checks.addAll(new InstanceOutlierCheck(rule, algorithm, ofRuns).checks());
            }
            if (!rule.overall()
                    || algorithm.cells().stream().anyMatch(cell -> cell.now().varies())) {
                checks.addAll(ofRuns.checks());
            }
        }
        return checks;
    }

    private static double[] logsOf(Sample runs) {
        double[] logs = runs.asDoubles();
        Arrays.setAll(logs, run -> OutlierLimits.log(logs[run]));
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
    private List<Check> checks() {
        List<Limit> all = cells.stream().map(this::limitOf).toList();
        List<Check> ofCells = all.stream()
                .filter(limit -> !rule.overall() || !limit.holds())
                .map(limit -> limit.toCheck(limit.cell().id(), describe(limit)))
                .toList();
        if (!ofCells.isEmpty()) {
            return ofCells;
        }
        Limit nearest = Collections.max(all, Comparator.comparingDouble(Limit::shareUsed));
        CellId id = nearest.cell().id();
        String detail = "no outlier: the run nearest to its limit has " + nearest.worst() + " on " + id.instance()
                + ", within " + nearest.makespan();
        return List.of(nearest.toCheck(Check.acrossInstances(id), detail));
    }

    /** Returns how far chance alone may raise a cell's mean, as a logarithm. For one run, that is its own limit. */
    double marginOfTheMean(CellChange cell) {
        double worstAboveMean = OutlierLimits.log((double) cell.allRecorded().highest())
                - OutlierLimits.log(cell.before().inWholeNumbers().mean());
        return (margin(cell) + worstAboveMean)
                * Math.sqrt(2.0 / (1 + Math.min(cell.now().size(), cell.before().size())));
    }

    /** Returns how far, as a logarithm, a run may lie beyond the baseline's worst. */
    private double margin(CellChange cell) {
        double[] logs = logsOf(cell.allRecorded());
        boolean showsItsSpread = logs.length > OutlierLimits.ENOUGH_FREEDOM;
        Spread spread = showsItsSpread ? Spread.of(logs) : ofAllCells;
        double ofANewRun = Math.sqrt(1 + 1.0 / logs.length);
        double worstAboveMean = logs[logs.length - 1] - meanOf(logs);
        double usual = ofANewRun * leastDeviation;
        double margin = Math.max(
                limits.predictionMargin(ofANewRun * spread.largestDeviation(), spread.freedom()),
                limits.predictionMargin(usual, ofAllCells.freedom()));
        double cap = limits.cap(Math.max(ofANewRun * spread.pooledDeviation(), usual), ofAllCells.freedom());
        return OutlierLimits.bounded(margin, cap - worstAboveMean);
    }

    /** Under {@code overall} a whole instance may lose. Then its runs are measured from the best of them. */
    private Limit limitOf(CellChange cell) {
        Sample now = cell.now();
        long base = Math.max(cell.allRecorded().highest(), rule.overall() ? now.lowest() : 0);
        BigDecimal exact = OutlierLimits.factor(margin(cell), rule.tolerance()).multiply(BigDecimal.valueOf(base));
        BigDecimal whole = exact.setScale(0, RoundingMode.CEILING).min(BigDecimal.valueOf(Long.MAX_VALUE));
        return new Limit(cell, now.worst(), now.scale().toTime(whole.longValue()));
    }

    private static String describe(Limit limit) {
        if (limit.holds()) {
            return "no outlier: the worst run, " + limit.worst() + ", is within the limit " + limit.makespan();
        }
        CellChange cell = limit.cell();
        int runs = cell.now().size();
        List<String> outliers = new ArrayList<>();
        for (int run = 1; run <= runs; run++) {
            BigDecimal makespan = cell.now().scale().toTime(cell.runs().applyAsLong(run));
            if (makespan.compareTo(limit.makespan()) > 0) {
                outliers.add("run " + run + " with " + makespan);
            }
        }
        return Numbers.count(outliers.size(), "outlier") + " in " + Numbers.count(runs, "run")
                + ", far beyond the baseline's worst, " + cell.before().worst() + ", and above the limit "
                + limit.makespan() + ": " + Phrases.firstFew(outliers);
    }
}
