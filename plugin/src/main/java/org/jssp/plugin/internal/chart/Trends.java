package org.jssp.plugin.internal.chart;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToLongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jssp.plugin.internal.analysis.Quantiles;
import org.jssp.plugin.internal.support.Numbers;
import org.jssp.solver.internal.run.Curve;

/** Charts of how a value changes: in the course of a run, or along an axis of a grid. */
public final class Trends {
    private static final int SAMPLES = 80;

    /** The quartiles of some values at one place. */
    private record Spread(double x, double lower, double median, double upper) {
        static Spread of(double x, double[] values) {
            double[] sorted = Arrays.stream(values).sorted().toArray();
            DoubleUnaryOperator quantile = share -> Quantiles.of(i -> sorted[i], sorted.length, share);
            return new Spread(
                    x, quantile.applyAsDouble(0.25), quantile.applyAsDouble(0.5), quantile.applyAsDouble(0.75));
        }
    }

    private Trends() {}

    /** The best makespan so far. The first, random schedules are cut off at the top, so that the rest can be seen. */
    public static String convergence(
            List<Series<List<Curve>>> all, ToLongFunction<Pen> evaluations, List<Marker> markers) {
        List<Series<List<Spread>>> bands = all.stream()
                .map(series ->
                        new Series<>(series.pen(), spreads(series.data(), evaluations.applyAsLong(series.pen()))))
                .toList();
        DoubleSummaryStatistics range = bands.stream()
                .flatMap(band -> band.data().stream().skip(band.data().size() / 20))
                .flatMapToDouble(spread -> DoubleStream.of(spread.lower(), spread.upper()))
                .summaryStatistics();
        List<Marker> shown = markers.stream()
                .filter(marker ->
                        !marker.isLimit() || Marker.near(markers, range).contains(marker))
                .toList();
        Plot plot = draw(
                bands,
                horizontal("Evaluations (schedules or moves)", bands),
                Scale.linear("Best makespan (time units)", Marker.span(shown, range), 1),
                false);
        shown.forEach(marker -> plot.mark(marker, false));
        return plot.finish("Best makespan against evaluations");
    }

    /** A recorded curve, such as diversity by generation. */
    public static String recorded(String name, String unit, List<Series<List<Curve>>> all, List<Marker> markers) {
        List<Series<List<Spread>>> bands = all.stream()
                .map(series -> new Series<>(series.pen(), spreads(series.data(), 0)))
                .toList();
        Scale horizontal = horizontal(unit, bands);
        Plot plot = draw(bands, horizontal, vertical(name, bands), false);
        markers.stream()
                .filter(marker -> marker.value() <= horizontal.high())
                .forEach(marker -> plot.mark(marker, true));
        return plot.finish(name);
    }

    /** Values at each point of an axis. A series has a list of values for each point, which may be empty. */
    public static String alongAxis(String axis, List<String> points, String title, List<Series<List<double[]>>> all) {
        List<Series<List<Spread>>> bands = all.stream()
                .map(series -> new Series<>(
                        series.pen(),
                        IntStream.range(0, points.size())
                                .filter(i -> series.data().get(i).length > 0)
                                .mapToObj(i -> Spread.of(i, series.data().get(i)))
                                .toList()))
                .toList();
        return draw(bands, Scale.categories(axis, points), vertical(title, bands), true)
                .finish(title + " against " + axis);
    }

    /** Samples the curves where all have begun, more densely at the start. One that has ended keeps its last value. */
    private static List<Spread> spreads(List<Curve> curves, long atLeastUntil) {
        long first = curves.stream()
                .mapToLong(curve -> curve.points().get(0).x())
                .max()
                .orElseThrow();
        long last = Math.max(
                atLeastUntil, curves.stream().mapToLong(Curve::lastX).max().orElseThrow());
        return IntStream.rangeClosed(0, SAMPLES)
                .mapToLong(i -> first + Math.round((last - first) * (i * (i + 40.0)) / (SAMPLES * (SAMPLES + 40.0))))
                .distinct()
                .mapToObj(x -> Spread.of(
                        (double) x,
                        curves.stream().mapToDouble(curve -> curve.at(x)).toArray()))
                .toList();
    }

    private static Scale horizontal(String title, List<Series<List<Spread>>> bands) {
        return Scale.linear(
                title,
                DoubleStream.concat(
                        DoubleStream.of(0),
                        bands.stream().flatMap(band -> band.data().stream()).mapToDouble(Spread::x)),
                1);
    }

    private static Scale vertical(String title, List<Series<List<Spread>>> bands) {
        return Scale.linear(
                title,
                bands.stream()
                        .flatMap(band -> band.data().stream())
                        .flatMapToDouble(spread -> DoubleStream.of(spread.lower(), spread.upper()))
                        .map(value -> Math.max(-1e300, Math.min(1e300, value))),
                1e-18);
    }

    private static Plot draw(List<Series<List<Spread>>> bands, Scale horizontal, Scale vertical, boolean withDots) {
        Plot plot = new Plot(horizontal, vertical);
        for (Series<List<Spread>> band : bands) {
            List<Spread> spreads = band.data().stream()
                    .dropWhile(spread -> spread.median() > vertical.high())
                    .toList();
            if (spreads.size() > 1) {
                Stream<String> back = IntStream.range(0, spreads.size())
                        .mapToObj(i -> spreads.get(spreads.size() - 1 - i))
                        .map(spread -> plot.point(spread.x(), spread.lower()));
                plot.svg.path(
                        Stream.concat(spreads.stream().map(spread -> plot.point(spread.x(), spread.upper())), back)
                                .collect(joining(" ", "M", "Z")),
                        band.pen().fill(0.18));
                plot.svg.path(
                        spreads.stream()
                                .map(spread -> plot.point(spread.x(), spread.median()))
                                .collect(joining(" ", "M", "")),
                        band.pen().line(),
                        band.pen().label());
            }
            spreads.stream()
                    .skip(withDots ? 0 : Math.max(0, spreads.size() - 1))
                    .forEach(spread -> plot.svg.dot(
                            plot.x(spread.x()),
                            plot.y(spread.median()),
                            3,
                            band.pen().fill(1),
                            band.pen().label() + ": " + Numbers.plain(Numbers.significant(spread.median(), 7))));
            plot.legend(band.pen());
        }
        return plot;
    }
}
