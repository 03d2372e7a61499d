package org.jssp.plugin.internal.report.chart;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SvgTest {
    private final Svg svg = new Svg();

    @Test
    void usersTextStaysTextInLabelsTooltipsAndAttributes() {
        String name = "<b>\"R&D\"\0";
        String escaped = "&lt;b&gt;&quot;R&amp;D&quot;\uFFFD";
        svg.text(0, 0, name, 20, SvgStyle.PLAIN);
        svg.dot(0, 0, 1, SvgStyle.PLAIN, name);
        assertThat(svg.finish(10, 10, name))
                .contains(">" + escaped + "</text>", "<title>" + escaped + "</title>", "aria-label=\"" + escaped + "\"")
                .doesNotContain("<b>");
    }

    @Test
    void aLongLabelLosesItsMiddleAndKeepsItInATooltip() {
        svg.text(0, 0, "ga population=300", 9, SvgStyle.PLAIN);
        assertThat(svg.finish(10, 10, "")).contains(">ga …n=300<title>ga population=300</title></text>");
    }

    @Test
    void shorteningSplitsNoSurrogatePair() {
        assertThat(Svg.shortened("😀".repeat(9), 4)).isEqualTo("😀…😀😀");
    }

    @ParameterizedTest
    @CsvSource({"12, 12", "12.34, 12.3", "9.96, 10", "-0.26, -0.3", "-0.04, 0"})
    void coordinatesAreRoundedToATenth(double value, String text) {
        assertThat(Svg.at(value)).isEqualTo(text);
    }
}
