package org.jssp.plugin.internal.chart;

import java.util.List;
import java.util.stream.IntStream;

/** A frame with two axes, and a legend below it. */
final class Plot {
    static final double WIDTH = 480;
    private static final double TOP = 12;
    private static final int LONGEST_LABEL = 26;

    final Svg svg = new Svg();
    private final Scale horizontal;
    private final Scale vertical;
    private final double width;
    private final double left;
    private final double bottom;
    private double legendX = 12;
    private double legendY;
    private int markers;

    Plot(Scale horizontal, Scale vertical) {
        this(horizontal, vertical, WIDTH, 220, true);
    }

    /** Without a grid the vertical axis only labels rows. */
    Plot(Scale horizontal, Scale vertical, double width, double height, boolean grid) {
        this.horizontal = horizontal;
        this.vertical = vertical;
        this.width = width;
        left = (vertical.title().isEmpty() ? 14 : 32)
                + Svg.CHARACTER * Math.min(LONGEST_LABEL, vertical.longestLabel());
        bottom = TOP + height;
        legendY = bottom + 38;
        drawAxes(grid);
    }

    /** Returns a vertical axis that labels rows 0, 1, 2 from the top. */
    static Scale rows(String title, List<String> labels, int labelEvery) {
        return new Scale(
                title,
                labels.size() - 0.5,
                -0.5,
                IntStream.range(0, labels.size())
                        .filter(i -> i % labelEvery == 0)
                        .mapToObj(i -> new Scale.Tick(i, labels.get(i)))
                        .toList());
    }

    private void drawAxes(boolean grid) {
        String faint = "stroke=\"currentColor\" stroke-opacity=\".12\"";
        for (Scale.Tick tick : horizontal.ticks()) {
            svg.line(x(tick.value()), TOP, x(tick.value()), bottom + 4, faint);
            svg.text(
                    x(tick.value()),
                    bottom + 17,
                    tick.label(),
                    Math.max(8, (int) ((right() - left) / horizontal.ticks().size() / Svg.CHARACTER)),
                    "text-anchor=\"middle\"");
        }
        for (Scale.Tick tick : vertical.ticks()) {
            if (grid) {
                svg.line(left - 4, y(tick.value()), right(), y(tick.value()), faint);
            }
            svg.text(left - 7, y(tick.value()) + 4, tick.label(), LONGEST_LABEL, "text-anchor=\"end\"");
        }
        svg.path(
                "M" + Svg.at(left) + " " + Svg.at(TOP) + "V" + Svg.at(bottom) + "H" + Svg.at(right()),
                "fill=\"none\" stroke=\"currentColor\" stroke-opacity=\".55\"");
        svg.text((left + right()) / 2, bottom + 34, horizontal.title(), 56, "text-anchor=\"middle\"");
        if (!vertical.title().isEmpty()) {
            svg.text(-(TOP + bottom) / 2, 14, vertical.title(), 36, "text-anchor=\"middle\" transform=\"rotate(-90)\"");
        }
    }

    private double right() {
        return width - 24;
    }

    double x(double value) {
        return left + horizontal.share(value) * (right() - left);
    }

    double y(double value) {
        return bottom - vertical.share(value) * (bottom - TOP);
    }

    String point(double x, double y) {
        return Svg.at(x(x)) + " " + Svg.at(y(y));
    }

    /** Draws a dashed line across the frame at a value of one axis, and enters it in the legend. */
    void mark(Marker marker, boolean onHorizontal) {
        String look = marker.isLimit()
                ? "stroke=\"#d1393e\" stroke-width=\"1.3\" stroke-dasharray=\"" + (9 - 3 * (markers++ % 3)) + " 3\""
                : "stroke=\"currentColor\" stroke-width=\"1.2\" stroke-dasharray=\"2 3\"";
        if (onHorizontal) {
            svg.line(x(marker.value()), TOP, x(marker.value()), bottom, look);
        } else {
            svg.line(left, y(marker.value()), right(), y(marker.value()), look);
        }
        legend(marker.label(), look);
    }

    void legend(Pen pen) {
        legend(pen.label(), pen.stroke().replace("1.8", "3"));
    }

    void legend(String label, String look) {
        double needed = 36 + Svg.CHARACTER * Math.min(62, label.length());
        if (legendX == 12 || legendX + needed > width) {
            legendX = 12;
            legendY += 17;
        }
        svg.line(legendX, legendY - 4, legendX + 18, legendY - 4, look);
        svg.text(legendX + 23, legendY, label, 62, "text-anchor=\"start\"");
        legendX += needed;
    }

    String finish(String description) {
        return svg.finish(width, legendY + 8, description);
    }
}
