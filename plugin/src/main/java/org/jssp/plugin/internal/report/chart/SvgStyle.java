package org.jssp.plugin.internal.report.chart;

import java.util.LinkedHashMap;
import java.util.Map;

/** How a shape or a text looks, as SVG attributes. Each method returns a copy with one of them set. */
record SvgStyle(Map<String, String> attributes) {
    /** The colour of text and axes, which a page's style sheet can change for a dark theme. */
    static final String INK = "currentColor";

    static final SvgStyle PLAIN = new SvgStyle(Map.of());
    static final SvgStyle UNFILLED = PLAIN.fill("none");
    static final SvgStyle INK_STROKE = PLAIN.stroke(INK);
    static final SvgStyle FLUSH_LEFT = PLAIN.with("text-anchor", "start");
    static final SvgStyle CENTRED = PLAIN.with("text-anchor", "middle");
    static final SvgStyle FLUSH_RIGHT = PLAIN.with("text-anchor", "end");

    SvgStyle with(String attribute, String value) {
        return and(new SvgStyle(Map.of(attribute, value)));
    }

    SvgStyle and(SvgStyle other) {
        Map<String, String> both = new LinkedHashMap<>(attributes);
        both.putAll(other.attributes);
        return new SvgStyle(both);
    }

    SvgStyle fill(String colour) {
        return with("fill", colour);
    }

    SvgStyle stroke(String colour) {
        return with("stroke", colour);
    }

    SvgStyle strokeWidth(double width) {
        return with("stroke-width", Svg.at(width));
    }

    SvgStyle dashed(String pattern) {
        return with("stroke-dasharray", pattern);
    }
}
