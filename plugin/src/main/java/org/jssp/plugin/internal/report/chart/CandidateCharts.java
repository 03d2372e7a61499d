package org.jssp.plugin.internal.report.chart;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;

/** Charts of the candidates of a tuning. Each has a cost, in percent above the winner's. */
public final class CandidateCharts {
    private static final String COST = "Above the winner (%)";

    /** The worst are drawn on the upper edge, so that the others can be told apart. */
    private static final double SHARE_IN_VIEW = 0.9;

    /** A candidate, from one place on the horizontal axis to another, which may be the same. */
    public record Mark(Role role, double from, double to, double cost, int runs, String tooltip) {}

    /** Later ones are drawn on top. */
    public enum Role {
        OTHER("Candidates", 0),
        OWN("Spec's own", 1),
        WINNER("Winner", 2);

        private final String label;
        private final int series;

        Role(String label, int series) {
            this.label = label;
            this.series = series;
        }

        private SeriesStyle style() {
            return new SeriesStyle(label, series);
        }
    }

    private CandidateCharts() {}

    /** Draws each candidate as a line, from the run at which it entered to that at which it was dropped. */
    public static String race(List<Mark> marks) {
        Plot plot = new Plot(
                Axis.linear("Runs", marks.stream().flatMapToDouble(mark -> DoubleStream.of(0, mark.to())), 1),
                costs(marks),
                2 * Plot.WIDTH,
                260,
                true);
        for (Mark mark : inLayers(marks)) {
            SeriesStyle style = mark.role().style();
            SvgStyle look = mark.role() == Role.OTHER ? faint() : style.stroke().strokeWidth(2.6);
            plot.svg.path(
                    "M" + plot.point(mark.from(), mark.cost()) + "H" + Svg.at(plot.x(mark.to())), look, mark.tooltip());
            if (mark.role() != Role.OTHER) {
                style.mark(plot.svg, plot.x(mark.to()), plot.y(mark.cost()), mark.tooltip());
            }
        }
        return finish(plot, marks, "Each candidate's time in the races");
    }

    private static SvgStyle faint() {
        return SvgStyle.PLAIN
                .stroke(Role.OTHER.style().colour())
                .strokeWidth(1.3)
                .with("stroke-opacity", ".5");
    }

    /** Takes marks at the values of a setting. */
    public static String alongRange(String setting, double low, double high, boolean isLogarithmic, List<Mark> marks) {
        Axis values = isLogarithmic
                ? Axis.logarithmic(setting, low, high)
                : Axis.linear(setting, DoubleStream.of(low, high), 1e-18);
        return scatter(values, marks);
    }

    /** Takes marks near the indexes of a setting's options. */
    public static String byOption(String setting, List<String> options, List<Mark> marks) {
        return scatter(Axis.categories(setting, options), marks);
    }

    private static String scatter(Axis values, List<Mark> marks) {
        Plot plot = new Plot(values, costs(marks));
        for (Mark mark : inLayers(marks)) {
            double x = plot.x(mark.from());
            double y = plot.y(mark.cost());
            if (mark.role() == Role.OTHER) {
                plot.svg.dot(
                        x,
                        y,
                        Math.min(6, Math.sqrt(mark.runs())),
                        mark.role().style().fill(0.4),
                        mark.tooltip());
            } else {
                mark.role().style().mark(plot.svg, x, y, mark.tooltip());
            }
        }
        return finish(plot, marks, "The result against " + values.title());
    }

    private static List<Mark> inLayers(List<Mark> marks) {
        return marks.stream().sorted(Comparator.comparing(Mark::role)).toList();
    }

    private static Axis costs(List<Mark> marks) {
        double[] sorted = marks.stream().mapToDouble(Mark::cost).sorted().toArray();
        double highest = sorted[(int) Math.ceil(SHARE_IN_VIEW * (sorted.length - 1))];
        DoubleStream inView = marks.stream()
                .filter(mark -> mark.role() != Role.OTHER || mark.cost() <= highest)
                .mapToDouble(Mark::cost);
        return Axis.linear(COST, inView, 1e-6);
    }

    private static String finish(Plot plot, List<Mark> marks, String description) {
        marks.stream().map(Mark::role).distinct().sorted().forEach(role -> plot.legend(role.style()));
        return plot.finish(description);
    }
}
