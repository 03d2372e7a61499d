package org.jssp.plugin.internal.report.chart;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jssp.plugin.internal.study.analysis.AnytimeProfile;
import org.jssp.plugin.internal.study.analysis.Effort;
import org.jssp.plugin.internal.support.Numbers;

/** Charts of how good runs are at each effort, across instances. The effort's axis is logarithmic. */
public final class AnytimeCharts {
    private AnytimeCharts() {}

    /** The first, random schedules are cut off at the top, so that the rest can be seen. */
    public static String meanGaps(List<Series<AnytimeProfile>> all, Effort effort, String title) {
        DoubleStream laterGaps = all.stream()
                .flatMap(series -> series.data().points().stream()
                        .skip(series.data().points().size() / 3))
                .mapToDouble(AnytimeProfile.Point::meanGap)
                .filter(Double::isFinite);
        Axis gaps = Axis.linear(title, DoubleStream.concat(DoubleStream.of(0), laterGaps), 0.001);
        return draw(all, effort, gaps, AnytimeProfile.Point::meanGap)
                .finish("Mean gap against " + effort.title().toLowerCase(Locale.ROOT));
    }

    /** The empirical distribution of the effort to reach a goal, as IOHanalyzer and COCO draw it. */
    public static String goalsReached(List<Series<AnytimeProfile>> all, Effort effort) {
        Axis shares = Axis.linear("Gaps reached (%)", DoubleStream.of(0, 100), 1);
        return draw(all, effort, shares, point -> Math.min(100, point.reached()))
                .finish("Share of the gaps reached against " + effort.title().toLowerCase(Locale.ROOT));
    }

    private static Plot draw(
            List<Series<AnytimeProfile>> all,
            Effort effort,
            Axis vertical,
            ToDoubleFunction<AnytimeProfile.Point> height) {
        List<AnytimeProfile.Point> places = all.get(0).data().points();
        double first = all.stream()
                .flatMap(series -> series.data().points().stream())
                .filter(point -> height.applyAsDouble(point) <= vertical.high())
                .mapToDouble(AnytimeProfile.Point::effort)
                .min()
                .orElseThrow();
        Plot plot = new Plot(
                Axis.logarithmic(
                        effort.title(), first, places.get(places.size() - 1).effort()),
                vertical);
        for (Series<AnytimeProfile> series : all) {
            List<AnytimeProfile.Point> visible = series.data().points().stream()
                    .filter(point -> height.applyAsDouble(point) <= vertical.high())
                    .toList();
            SeriesStyle style = series.style();
            plot.svg.path(
                    visible.stream()
                            .map(point -> plot.point(point.effort(), height.applyAsDouble(point)))
                            .collect(joining(" ", "M", "")),
                    style.line(),
                    style.label());
            for (int i = 0; i < visible.size(); i++) {
                double value = height.applyAsDouble(visible.get(i));
                if (i == visible.size() - 1 || style.marks(i, visible.size())) {
                    style.mark(
                            plot.svg,
                            plot.x(visible.get(i).effort()),
                            plot.y(value),
                            style.label() + ": " + Numbers.fixed(value, 2) + "%");
                }
            }
            plot.legend(style);
        }
        return plot;
    }
}
