package org.jssp.plugin.internal.chart;

import java.util.List;
import org.jssp.plugin.internal.support.Numbers;

/** The look of one algorithm in every chart: a colour of Okabe and Ito, and a dash pattern once the colours repeat. */
public record Pen(String label, int index) {
    private static final List<String> COLOURS =
            List.of("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#8a8a8a");
    private static final List<String> DASHES = List.of("", " stroke-dasharray=\"7 3\"", " stroke-dasharray=\"2 3\"");

    String colour() {
        return COLOURS.get(index % COLOURS.size());
    }

    String stroke() {
        return "stroke=\"" + colour() + "\" stroke-width=\"1.8\" stroke-linejoin=\"round\""
                + DASHES.get(index / COLOURS.size() % DASHES.size());
    }

    String line() {
        return "fill=\"none\" " + stroke();
    }

    String fill(double opacity) {
        return "fill=\"" + colour() + "\" fill-opacity=\"" + Numbers.plain(opacity) + "\"";
    }
}
