package org.jssp.plugin.internal.chart;

/** A frame with two axes, and a legend below it. */
final class Plot {
    static final double WIDTH = 480;
    private static final double TOP = 12;
    private static final int LONGEST_LABEL = 26;

    final Svg svg = new Svg();
    private final Axis horizontal;
    private final Axis vertical;
    private final double width;
    private final double left;
    private final double bottom;
    private double legendX = 12;
    private double legendY;
    private int limitsDrawn;

    Plot(Axis horizontal, Axis vertical) {
        this(horizontal, vertical, WIDTH, 220, true);
    }

    /** Without a grid the vertical axis only labels rows. */
    Plot(Axis horizontal, Axis vertical, double width, double height, boolean grid) {
        this.horizontal = horizontal;
        this.vertical = vertical;
        this.width = width;
        left = (vertical.title().isEmpty() ? 14 : 32)
                + Svg.CHARACTER * Math.min(LONGEST_LABEL, vertical.longestLabel());
        bottom = TOP + height;
        legendY = bottom + 38;
        drawAxes(grid);
    }

    private void drawAxes(boolean grid) {
        SvgStyle faint = SvgStyle.PLAIN.stroke(SvgStyle.INK).with("stroke-opacity", ".12");
        int roomForLabel =
                Math.max(8, (int) ((right() - left) / horizontal.ticks().size() / Svg.CHARACTER));
        for (Axis.Tick tick : horizontal.ticks()) {
            svg.line(x(tick.value()), TOP, x(tick.value()), bottom + 4, faint);
            svg.text(x(tick.value()), bottom + 17, tick.label(), roomForLabel, SvgStyle.CENTRED);
        }
        for (Axis.Tick tick : vertical.ticks()) {
            if (grid) {
                svg.line(left - 4, y(tick.value()), right(), y(tick.value()), faint);
            }
            svg.text(left - 7, y(tick.value()) + 4, tick.label(), LONGEST_LABEL, SvgStyle.FLUSH_RIGHT);
        }
        String frame = "M" + Svg.at(left) + " " + Svg.at(TOP) + "V" + Svg.at(bottom) + "H" + Svg.at(right());
        svg.path(frame, SvgStyle.UNFILLED.stroke(SvgStyle.INK).with("stroke-opacity", ".55"));
        svg.text((left + right()) / 2, bottom + 34, horizontal.title(), 56, SvgStyle.CENTRED);
        if (!vertical.title().isEmpty()) {
            svg.text(-(TOP + bottom) / 2, 14, vertical.title(), 36, SvgStyle.CENTRED.with("transform", "rotate(-90)"));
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

    /** Draws a dashed line at a value of the horizontal axis, and enters it in the legend. */
    void verticalLine(ReferenceLine line) {
        SvgStyle style = styleOf(line);
        svg.line(x(line.value()), TOP, x(line.value()), bottom, style);
        legend(line.label(), style);
    }

    void horizontalLine(ReferenceLine line) {
        SvgStyle style = styleOf(line);
        svg.line(left, y(line.value()), right(), y(line.value()), style);
        legend(line.label(), style);
    }

    /** Limits are red, and each has shorter dashes than the one before. */
    private SvgStyle styleOf(ReferenceLine line) {
        if (!line.isLimit()) {
            return SvgStyle.PLAIN.stroke(SvgStyle.INK).strokeWidth(1.2).dashed(2, 3);
        }
        int dash = 9 - 3 * (limitsDrawn++ % 3);
        return SvgStyle.PLAIN.stroke("#d1393e").strokeWidth(1.3).dashed(dash, 3);
    }

    void legend(SeriesStyle style) {
        legend(style.label(), style.stroke().strokeWidth(3));
    }

    void legend(String label, SvgStyle look) {
        double needed = 36 + Svg.CHARACTER * Math.min(62, label.length());
        if (legendX == 12 || legendX + needed > width) {
            legendX = 12;
            legendY += 17;
        }
        svg.line(legendX, legendY - 4, legendX + 18, legendY - 4, look);
        svg.text(legendX + 23, legendY, label, 62, SvgStyle.FLUSH_LEFT);
        legendX += needed;
    }

    String finish(String description) {
        return svg.finish(width, legendY + 8, description);
    }
}
