package org.jssp.plugin.internal.chart;

import java.util.regex.Pattern;

/**
 * A drawing. Its look is in attributes, so it stands alone and passes a policy that forbids inline styles. Its ink is
 * {@code currentColor}, which a page's style sheet can change for a dark theme.
 */
public final class Svg {
    /** A generous mean width of a character, as there is no font to measure. */
    static final double CHARACTER = 6.6;

    private static final Pattern NOT_IN_XML =
            Pattern.compile("[^\\t\\n\\r\\x20-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]");

    private final StringBuilder body = new StringBuilder();

    /** Escapes text for XML and HTML, and replaces the characters that XML cannot hold. */
    public static String escape(String text) {
        return NOT_IN_XML
                .matcher(text)
                .replaceAll("\uFFFD")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** Returns a coordinate to a tenth. */
    static String at(double value) {
        long tenths = Math.abs(Math.round(value * 10));
        return (value < 0 && tenths > 0 ? "-" : "") + tenths / 10 + (tenths % 10 == 0 ? "" : "." + tenths % 10);
    }

    /** Cuts the middle out of long text, as labels of a grid differ at their end. */
    static String shortened(String text, int most) {
        int length = text.codePointCount(0, text.length());
        return length <= most
                ? text
                : text.substring(0, text.offsetByCodePoints(0, most / 3)) + "…"
                        + text.substring(text.offsetByCodePoints(0, length - (most - 1 - most / 3)));
    }

    void path(String outline, String look) {
        path(outline, look, "");
    }

    void path(String outline, String look, String tooltip) {
        body.append("<path d=\"").append(outline).append("\" ").append(look);
        close("path", tooltip);
    }

    void line(double x1, double y1, double x2, double y2, String look) {
        path("M" + at(x1) + " " + at(y1) + "L" + at(x2) + " " + at(y2), look);
    }

    void rect(double x, double y, double width, double height, String look, String tooltip) {
        body.append("<rect x=\"")
                .append(at(x))
                .append("\" y=\"")
                .append(at(y))
                .append("\" width=\"")
                .append(at(width))
                .append("\" height=\"")
                .append(at(height))
                .append("\" ")
                .append(look);
        close("rect", tooltip);
    }

    void dot(double x, double y, double radius, String look, String tooltip) {
        body.append("<circle cx=\"")
                .append(at(x))
                .append("\" cy=\"")
                .append(at(y))
                .append("\" r=\"")
                .append(at(radius))
                .append("\" ")
                .append(look);
        close("circle", tooltip);
    }

    private void close(String tag, String tooltip) {
        body.append(tooltip.isEmpty() ? "/>\n" : "><title>" + escape(tooltip) + "</title></" + tag + ">\n");
    }

    void text(double x, double y, String text, String anchor) {
        text(x, y, text, 200, "text-anchor=\"" + anchor + "\"");
    }

    /** Writes at most so many characters, with the whole text as a tooltip if it has more. */
    void text(double x, double y, String text, int most, String look) {
        String shown = shortened(text, most);
        body.append("<text x=\"")
                .append(at(x))
                .append("\" y=\"")
                .append(at(y))
                .append("\" ")
                .append(look)
                .append('>')
                .append(escape(shown))
                .append(shown.equals(text) ? "" : "<title>" + escape(text) + "</title>")
                .append("</text>\n");
    }

    String finish(double width, double height, String description) {
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 " + at(width) + " " + at(height) + "\" width=\""
                + at(width) + "\" height=\"" + at(height) + "\" role=\"img\" aria-label=\"" + escape(description)
                + "\" font-family=\"Helvetica, Arial, sans-serif\" font-size=\"12\" color=\"#1d2430\" fill=\"currentColor\">\n<rect class=\"paper\" width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n"
                + body + "</svg>\n";
    }
}
