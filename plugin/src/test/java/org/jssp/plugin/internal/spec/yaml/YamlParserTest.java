package org.jssp.plugin.internal.spec.yaml;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import org.jssp.plugin.internal.support.ProblemCollector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class YamlParserTest {
    private static YamlNode parse(String text) {
        ProblemCollector problems = new ProblemCollector();
        Optional<YamlNode> node = YamlParser.parse("f", text.replace('¶', '\n').replace('→', '\t'), problems);
        problems.throwIfAny();
        return node.orElseThrow();
    }

    private static String shown(YamlNode node) {
        if (node instanceof YamlNode.Mapping map) {
            return map.members().entrySet().stream()
                    .map(member ->
                            member.getKey() + "=" + shown(member.getValue().value()))
                    .collect(joining(" ", "{", "}"));
        }
        return node instanceof YamlNode.Sequence list
                ? list.items().stream().map(YamlParserTest::shown).collect(joining(" ", "(", ")"))
                : node.text();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        a: [la0?, ?x]                          | {a=(la0? ?x)}
        a: {b: la?1}                           | {a={b=la?1}}
        a:→010→# ten                           | {a=010}
        a:¶-→x¶-→y                             | {a=(x y)}
        a: 1¶→# a comment¶b: 2                 | {a=1 b=2}
        a: "a\\/b"                             | {a=a/b}
        a:→&x {b: 1, c: 2}¶d: {<<: *x, c: 3}   | {a={b=1 c=2} d={b=1 c=3}}
        a: [-, x]                              | {a=(- x)}
        a: [010, 0x_, 1_0, yes, ~]             | {a=(010 0x_ 1_0 yes ~)}
        a: [!!binary a, !!int +, !own x, -]    | {a=(a + x -)}
        a: !!unknown x                         | {a=x}
        a: &x b¶*x : *x¶c: [-]                 | {a=b b=b c=(-)}
        &x a: *x¶b:                            | {a=a b=}
        <<: [{a: 1}, {a: 2, b: 2}]¶b: 3        | {a=1 b=3}
        a: {"<<": 1}¶!!str <<: 2               | {a={<<=1} <<=2}
        !!merge m: {a: 1}                      | {a=1}
        ---¶---¶a: 1¶---                       | {a=1}
        """)
    void readsValidYaml(String text, String expected) {
        assertThat(shown(parse(text))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        a:→1¶a: 2             | f:2:1: the key 'a' is given twice
        a:→1¶b: [2¶c: 3       | f:3:2: this is not valid YAML
        a:→1¶b:¶→c: 3         | f:3:
        a:→&x [*x]            | past a limit
        a: &x.y 1             | Name an anchor with letters
        a: [b, :c]            | in quotes
        a:→1¶---¶b: 2         | a second document
        a: [-]¶[b]: 1         | f:2:1: a key must be plain text
        a: [-]¶{b: 1}: 1      | f:2:1: a key must be plain text
        a: *x                 | f:1:4: this is not valid YAML: found undefined alias x
        a: &x 1¶---¶b: *x     | f:3:4: this is not valid YAML: found undefined alias x
        a: &x {b: *x}         | f:1:1: the spec is past a limit: its aliases expand
        <<: 1                 | f:1:5: '<<' merges maps, but this is '1'
        a: 1¶a: 2¶b: [        | 1 error
        """)
    void anErrorNamesTheTrueFault(String text, String message) {
        assertThatThrownBy(() -> parse(text)).hasMessageContaining(message);
    }

    @Test
    void onlyAnUnquotedScalarCanBeEmpty() {
        assertThat(parse("[null, 'null', ~, \"\"]").oneOrMany())
                .map(YamlNode::isEmpty)
                .containsExactly(true, false, true, false);
    }

    @Test
    void valuesMayLieFortyLevelsDeep() {
        assertThat(shown(parse("[".repeat(40) + "x" + "]".repeat(40)))).contains("x");
        assertThatThrownBy(() -> parse("[".repeat(41) + "x" + "]".repeat(41)))
                .hasMessageContaining("Nesting Depth exceeded max 40");
    }

    @Test
    void theLimitsHoldForBothParsers() {
        StringBuilder doubling = new StringBuilder("a0: &a0 [x]\n");
        for (int i = 1; i < 35; i++) {
            doubling.append("a%d: &a%d [*a%d, *a%d]\n".formatted(i, i, i - 1, i - 1));
        }
        for (String start : List.of("z: 1\n", "z:\t1\n")) {
            assertThatThrownBy(() -> parse(start + doubling)).hasMessageContaining("past a limit");
            assertThatThrownBy(() -> parse(start + "a: " + "[".repeat(100_000))).hasMessageContaining("past a limit");
        }
    }

    @Test
    void aSpecThatWasCopiedWithItsFenceIsToldSo() {
        assertThatThrownBy(() -> parse("```yaml¶a: 1¶```")).hasMessageContaining("f:1:1: this line is the fence");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a:\t&x {!!merge k: *x}", "a: \"\\UFFFFFFFF\"", "a: !%20 b"})
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aBrokenTagOrEscapeIsAnErrorAndNoCrash(String text) {
        ProblemCollector problems = new ProblemCollector();
        assertThat(YamlParser.parse("e.yaml", text, problems)).isEmpty();
        assertThat(problems.errors()).singleElement().asString().contains("YAML");
    }
}
