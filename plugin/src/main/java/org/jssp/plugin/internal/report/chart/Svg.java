package org.jssp.plugin.internal.report.chart;

import java.util.ArrayList;
import java.util.List;
import org.jssp.plugin.internal.support.XmlElement;

/** An SVG drawing. It is styled by attributes, so it needs no style sheet and works where inline CSS is forbidden. */
final class Svg {
    /** A generous mean width of a character, as there is no font to measure. */
    static final double CHARACTER_WIDTH = 7.1;

    private final List<XmlElement> shapes = new ArrayList<>();

    /** Formats a coordinate, rounded to a tenth. */
    static String at(double value) {
        long tenths = Math.abs(Math.round(value * 10));
        String sign = value < 0 && tenths > 0 ? "-" : "";
        String fraction = tenths % 10 == 0 ? "" : "." + tenths % 10;
        return sign + tenths / 10 + fraction;
    }

    static String at(double x, double y) {
        return at(x) + " " + at(y);
    }

    /** Cuts the middle out of long text, as labels of a grid differ at their end. */
    static String shortened(String text, int most) {
        int length = text.codePointCount(0, text.length());
        if (length <= most) {
            return text;
        }
        int head = most / 3;
        int tail = most - 1 - head;
        return text.substring(0, text.offsetByCodePoints(0, head)) + "…"
                + text.substring(text.offsetByCodePoints(0, length - tail));
    }

    void path(String outline, SvgStyle style) {
        path(outline, style, "");
    }

    void path(String outline, SvgStyle style, String tooltip) {
        add(new XmlElement("path").attribute("d", outline), style, tooltip);
    }

    void line(double x1, double y1, double x2, double y2, SvgStyle style) {
        path("M" + at(x1, y1) + "L" + at(x2, y2), style);
    }

    void rect(double x, double y, double width, double height, SvgStyle style, String tooltip) {
        XmlElement rect = new XmlElement("rect").attribute("x", at(x)).attribute("y", at(y));
        add(rect.attribute("width", at(width)).attribute("height", at(height)), style, tooltip);
    }

    void dot(double x, double y, double radius, SvgStyle style, String tooltip) {
        XmlElement circle = new XmlElement("circle").attribute("cx", at(x)).attribute("cy", at(y));
        add(circle.attribute("r", at(radius)), style, tooltip);
    }

    /** Writes at most so many characters, with the whole text as a tooltip if it has more. */
    void text(double x, double y, String text, int most, SvgStyle style) {
        String shown = shortened(text, most);
        XmlElement label = new XmlElement("text").attribute("x", at(x)).attribute("y", at(y));
        add(label.text(shown), style, shown.equals(text) ? "" : text);
    }

    private void add(XmlElement shape, SvgStyle style, String tooltip) {
        if (!tooltip.isEmpty()) {
            shape.add(new XmlElement("title").text(tooltip));
        }
        shapes.add(shape.attributes(style.attributes()));
    }

    String finish(double width, double height, String description) {
        XmlElement svg = new XmlElement("svg")
                .attribute("xmlns", "http://www.w3.org/2000/svg")
                .attribute("viewBox", "0 0 " + at(width) + " " + at(height))
                .attribute("width", at(width))
                .attribute("height", at(height))
                .attribute("role", "img")
                .attribute("aria-label", description)
                .attribute("font-family", "Helvetica, Arial, sans-serif")
                .attribute("font-size", 13)
                .attribute("color", "#1d2430")
                .attribute("fill", SvgStyle.INK);
        XmlElement paper = new XmlElement("rect")
                .attribute("class", "paper")
                .attribute("width", "100%")
                .attribute("height", "100%")
                .attribute("fill", "#fff");
        svg.text("\n").add(paper).text("\n");
        shapes.forEach(shape -> svg.add(shape).text("\n"));
        return svg.toFragment();
    }
}
