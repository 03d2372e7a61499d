package org.jssp.plugin.internal.chart;

import java.util.List;
import org.jssp.plugin.internal.support.Numbers;

/** The look of one algorithm in every chart: a colour of Okabe and Ito, and a dash pattern once the colours repeat. */
public record SeriesStyle(String label, int index) {
    private static final List<String> COLOURS =
            List.of("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#8a8a8a");

    private static final List<SvgStyle> DASHES =
            List.of(SvgStyle.PLAIN, SvgStyle.PLAIN.dashed(7, 3), SvgStyle.PLAIN.dashed(2, 3));

    String colour() {
        return COLOURS.get(index % COLOURS.size());
    }

    SvgStyle stroke() {
        SvgStyle dashes = DASHES.get(index / COLOURS.size() % DASHES.size());
        return SvgStyle.PLAIN
                .stroke(colour())
                .strokeWidth(1.8)
                .with("stroke-linejoin", "round")
                .and(dashes);
    }

    SvgStyle line() {
        return SvgStyle.UNFILLED.and(stroke());
    }

    SvgStyle fill(double opacity) {
        return SvgStyle.PLAIN.fill(colour()).with("fill-opacity", Numbers.plain(opacity));
    }
}
