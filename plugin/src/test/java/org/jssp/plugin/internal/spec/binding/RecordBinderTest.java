package org.jssp.plugin.internal.spec.binding;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jssp.plugin.internal.spec.yaml.YamlNode;
import org.jssp.plugin.internal.spec.yaml.YamlParser;
import org.jssp.plugin.internal.support.ProblemCollector;
import org.jssp.solver.Setting;
import org.junit.jupiter.api.Test;

class RecordBinderTest {
    record Keys(
            @Setting(byDefault = "10", min = 1) int runs,
            @Setting(min = 0) @RecordBinder.Percent Optional<BigDecimal> margin,
            Optional<Duration> time,
            Optional<YamlNode> rest) {}

    private final ProblemCollector problems = new ProblemCollector();
    private final NodeReader reader = new NodeReader(problems);

    private YamlNode.Mapping parse(String yaml) {
        return (YamlNode.Mapping) YamlParser.parse("e.yaml", yaml, problems).orElseThrow();
    }

    private Keys bind(String yaml) {
        return new RecordBinder(reader).bind(parse(yaml), Keys.class);
    }

    @Test
    void readsEachKeyAsItsComponentNeeds() {
        Keys keys = bind("{runs: 1_000, margin: 2.5%, time: 2m, rest: [a, b], other: 1}");

        assertThat(keys.runs()).isEqualTo(1000);
        assertThat(keys.margin()).contains(new BigDecimal("2.5"));
        assertThat(keys.time()).contains(Duration.ofMinutes(2));
        assertThat(NodeReader.itemsOf(keys.rest())).extracting(YamlNode::text).containsExactly("a", "b");
        assertThat(reader.hasErrors()).isFalse();
    }

    @Test
    void eachFaultyValueIsReportedAtItsLineAndCountsAsAbsent() {
        Keys keys = bind("runs: 5%\nmargin: -1%\ntime: soon");

        assertThat(keys).isEqualTo(new Keys(10, Optional.empty(), Optional.empty(), Optional.empty()));
        assertThat(problems.errors())
                .extracting(error -> error.position().line())
                .containsExactly(1, 2, 3);
    }

    @Test
    void refusesOnlyTheListedKeysThatAMapHas() {
        reader.refuseKeys(parse("{a: 1, b: 2}"), List.of("b", "c"), key -> "no " + key);

        assertThat(problems.errors()).singleElement().hasToString("e.yaml:1:11: no b");
    }
}
