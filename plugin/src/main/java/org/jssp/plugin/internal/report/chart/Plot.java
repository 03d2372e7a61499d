package org.jssp.plugin.internal.report.chart;

/** A frame with two axes, and a legend below it. */
final class Plot {
    /** At the width of a journal's column, about 85 mm, the text then has eight points. */
    static final double WIDTH = 400;

    private static final double MARGIN = 12;
    private static final int LONGEST_LABEL = 22;

    final Svg svg;
    private final double top;
    private final Axis horizontal;
    private final Axis vertical;
    private final double width;
    private final double left;
    private final double bottom;
    private double legendX = MARGIN;
    private double legendY;
    private int limitsDrawn;

    Plot(Axis horizontal, Axis vertical) {
        this(horizontal, vertical, WIDTH, 220, true);
    }

    /** Without a grid the vertical axis only labels rows. */
    Plot(Axis horizontal, Axis vertical, double width, double height, boolean grid) {
        this(new Svg(), MARGIN, horizontal, vertical, new Frame(width, height, grid));
    }

    private record Frame(double width, double height, boolean grid) {}

    /** Returns a frame like this one below it, in the same drawing. Only the last may have a legend. */
    Plot below(Axis nextHorizontal) {
        return new Plot(svg, bottom + 48, nextHorizontal, vertical, new Frame(width, bottom - top, false));
    }

    private Plot(Svg svg, double top, Axis horizontal, Axis vertical, Frame frame) {
        this.svg = svg;
        this.top = top;
        this.horizontal = horizontal;
        this.vertical = vertical;
        width = frame.width();
        left = (vertical.title().isEmpty() ? 14 : 32)
                + Svg.CHARACTER * Math.min(LONGEST_LABEL, vertical.longestLabel());
        bottom = top + frame.height();
        legendY = bottom + 38;
        drawAxes(frame.grid());
    }

    private void drawAxes(boolean grid) {
        SvgStyle faint = SvgStyle.PLAIN.stroke(SvgStyle.INK).with("stroke-opacity", ".12");
        int roomForLabel = Math.max(
                8, (int) ((right() - left) / Math.max(1, horizontal.ticks().size()) / Svg.CHARACTER));
        for (Axis.Tick tick : horizontal.ticks()) {
            svg.line(x(tick.value()), top, x(tick.value()), bottom + 4, faint);
            svg.text(x(tick.value()), bottom + 17, tick.label(), roomForLabel, SvgStyle.CENTRED);
        }
        for (Axis.Tick tick : vertical.ticks()) {
            if (grid) {
                svg.line(left - 4, y(tick.value()), right(), y(tick.value()), faint);
            }
            svg.text(left - 7, y(tick.value()) + 4, tick.label(), LONGEST_LABEL, SvgStyle.FLUSH_RIGHT);
        }
        String frame = "M" + Svg.at(left) + " " + Svg.at(top) + "V" + Svg.at(bottom) + "H" + Svg.at(right());
        svg.path(frame, SvgStyle.UNFILLED.stroke(SvgStyle.INK).with("stroke-opacity", ".55"));
        svg.text((left + right()) / 2, bottom + 34, horizontal.title(), 56, SvgStyle.CENTRED);
        if (!vertical.title().isEmpty()) {
            svg.text(-(top + bottom) / 2, 14, vertical.title(), 36, SvgStyle.CENTRED.with("transform", "rotate(-90)"));
        }
    }

    private double right() {
        return width - 24;
    }

    double x(double value) {
        return left + horizontal.share(value) * (right() - left);
    }

    double y(double value) {
        return bottom - vertical.share(value) * (bottom - top);
    }

    String point(double x, double y) {
        return Svg.at(x(x)) + " " + Svg.at(y(y));
    }

    /** Draws a dashed line at a value of the horizontal axis, and enters it in the legend. */
    void verticalLine(ReferenceLine line) {
        SvgStyle style = styleOf(line);
        svg.line(x(line.value()), top, x(line.value()), bottom, style);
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
        double middle = addToLegend(style.label(), style.stroke());
        style.mark(svg, middle, legendY - 4, "");
    }

    void legend(String label, SvgStyle look) {
        addToLegend(label, look);
    }

    /** Returns the middle of the entry's line. */
    private double addToLegend(String label, SvgStyle look) {
        int room = (int) ((width - 60) / Svg.CHARACTER);
        double needed = 54 + Svg.CHARACTER * Math.min(room, label.length());
        if (legendX == MARGIN || legendX + needed > width + MARGIN) {
            legendX = MARGIN;
            legendY += 18;
        }
        double start = legendX;
        svg.line(start, legendY - 4, start + 36, legendY - 4, look);
        svg.text(start + 41, legendY, label, room, SvgStyle.FLUSH_LEFT);
        legendX += needed;
        return start + 18;
    }

    String finish(String description) {
        return svg.finish(width, legendY + 8, description);
    }
}
