package org.jssp.plugin.internal.study.analysis;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jssp.plugin.internal.run.CellRuns;
import org.jssp.solver.internal.run.Curve;

/** How good an algorithm's runs are at each effort, across instances. Each instance has the same weight. */
public record AnytimeProfile(List<Point> points) {
    /** The gaps that count as goals, in percent. They are spaced evenly on a logarithmic scale, as those of COCO are. */
    public static final List<Double> GOALS = List.of(0.0, 0.1, 0.2, 0.5, 1.0, 2.0, 5.0, 10.0, 20.0, 50.0);

    private static final int STEPS = 72;

    /**
     * The state of all runs at one effort. A run that has ended keeps its last makespan.
     *
     * @param meanGap NaN until each run has a schedule
     * @param reached the percent of all pairs of a run and a goal in which the run has reached the goal
     */
    public record Point(double effort, double meanGap, double reached) {}

    /** Returns a profile for each label. All have the same efforts, which are evenly spaced on a logarithmic scale. */
    public static Map<String, AnytimeProfile> of(SharedInstances ground, List<String> labels, Effort effort) {
        List<CellRuns> cells = labels.stream()
                .flatMap(label -> ground.cellsOf(label).stream())
                .map(CellSummary::runs)
                .toList();
        long first = cells.stream()
                .flatMap(runs -> effort.curvesOf(runs).stream())
                .mapToLong(curve -> curve.points().get(0).x())
                .min()
                .orElse(1);
        long last = cells.stream()
                .mapToLong(runs ->
                        effort.curvesOf(runs).stream().mapToLong(Curve::lastX).reduce(effort.endOf(runs), Math::max))
                .max()
                .orElse(1);
        long[] places = placesBetween(Math.max(1, first), Math.max(1, last));

        Map<String, AnytimeProfile> profiles = new LinkedHashMap<>();
        labels.forEach(label -> profiles.put(label, ofAlgorithm(ground, label, effort, places)));
        return profiles;
    }

    private static long[] placesBetween(long first, long last) {
        return IntStream.rangeClosed(0, STEPS)
                .mapToLong(step -> step == STEPS
                        ? last
                        : Math.round(first * StrictMath.pow((double) last / first, (double) step / STEPS)))
                .distinct()
                .toArray();
    }

    private static AnytimeProfile ofAlgorithm(SharedInstances ground, String label, Effort effort, long[] places) {
        double[] gaps = new double[places.length];
        double[] reached = new double[places.length];
        Iterator<CellSummary> cells = ground.cellsOf(label).iterator();
        for (InstanceResults instance : ground.instances()) {
            DoubleUnaryOperator gapOf = instance.gap();
            List<Curve> curves = effort.curvesOf(cells.next().runs());
            double weight = 1.0 / curves.size() / ground.instances().size();
            for (Curve curve : curves) {
                for (int i = 0; i < places.length; i++) {
                    double gap = gapOf.applyAsDouble(curve.at(places[i]));
                    gaps[i] += weight * gap;
                    reached[i] += weight * percentOfGoalsAt(gap);
                }
            }
        }
        return new AnytimeProfile(IntStream.range(0, places.length)
                .mapToObj(i -> new Point(effort.scale().toTime((double) places[i]), gaps[i], reached[i]))
                .toList());
    }

    private static double percentOfGoalsAt(double gap) {
        int reached = 0;
        for (double goal : GOALS) {
            reached += gap <= goal ? 1 : 0;
        }
        return 100.0 * reached / GOALS.size();
    }
}
