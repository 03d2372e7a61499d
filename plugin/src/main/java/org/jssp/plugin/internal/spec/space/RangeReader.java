package org.jssp.plugin.internal.spec.space;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.spec.binding.NodeReader;
import org.jssp.plugin.internal.spec.yaml.YamlNode;
import org.jssp.plugin.internal.statistics.racing.Dimension;
import org.jssp.plugin.internal.support.Numbers;

/** Reads a range of numbers, such as {@code 1..20} or {@code {range: 0.001..0.1, log: true}}. */
record RangeReader(NodeReader reader) {
    private static final String NUMBER = "[-+]?(?:\\d[\\d_,]*+(?:\\.\\d++)?|\\.\\d++)(?:[eE][-+]?\\d++)?";
    private static final Pattern RANGE = Pattern.compile("(" + NUMBER + ") *\\.\\. *(" + NUMBER + ")");
    private static final Pattern LIKE_A_RANGE =
            Pattern.compile("[-+.\\d][-+.,\\w ]*\\.\\.[-+.,\\w ]*|\\.\\. *" + NUMBER);
    private static final double LARGEST = 1e15;
    private static final List<String> KEYS = List.of("range", "log");

    /** Tells whether a node is meant as a range, valid or not. A map with a {@code type} is an operator instead. */
    static boolean isMeant(YamlNode node) {
        if (node instanceof YamlNode.Mapping map) {
            return map.get("range").isPresent() && map.get("type").isEmpty();
        }
        return node.text().length() < 200
                && LIKE_A_RANGE.matcher(node.text().strip()).matches();
    }

    Optional<Dimension.Range> read(YamlNode node, String name, Dimension.@Nullable Condition condition) {
        YamlNode.Mapping keys = node.orUnder("range");
        reader.refuseUnknownKeys(keys, "the range of " + name, KEYS);
        boolean isLogarithmic =
                keys.get("log").flatMap(flag -> reader.flag(flag, "log")).orElse(false);
        YamlNode text = keys.get("range").orElseThrow();
        Matcher ends = RANGE.matcher(text.text().strip());
        if (!ends.matches() || text.text().contains("...")) {
            String form = "two numbers with two dots between them, such as 1..20 or 0.5..2.0";
            return reader.refuse(text, "the range of " + name + " is " + text.shown() + ", but must be " + form);
        }
        Optional<BigDecimal> low = end(text, ends.group(1), name);
        Optional<BigDecimal> high = low.flatMap(sound -> end(text, ends.group(2), name));
        if (low.isEmpty() || high.isEmpty()) {
            return Optional.empty();
        }
        boolean isWhole = !(ends.group(1) + ends.group(2)).contains(".")
                && low.get().scale() == 0
                && high.get().scale() == 0;
        return ifValid(new Dimension.Range(name, condition, low.get(), high.get(), isWhole, isLogarithmic), text);
    }

    private Optional<BigDecimal> end(YamlNode range, String text, String name) {
        return reader.number(
                new YamlNode.Scalar(range.position(), text, true), "an end of the range of " + name, -LARGEST, LARGEST);
    }

    private Optional<Dimension.Range> ifValid(Dimension.Range range, YamlNode text) {
        double low = Numbers.toDouble(range.low());
        double high = Numbers.toDouble(range.high());
        String fault;
        if (low > high) {
            fault = " is empty. Put the smaller number first";
        } else if (high - low <= 1e-12 * Math.abs(high)) {
            fault = " is empty but for one value. Widen it, or give that value under 'algorithms'";
        } else if (range.isLogarithmic() && low <= 0) {
            fault = " is logarithmic, so it must begin above 0. Raise its lower end, or remove 'log'";
        } else {
            return Optional.of(range);
        }
        return reader.refuse(text, "the range " + text.shown() + " of " + range.name() + fault);
    }
}
