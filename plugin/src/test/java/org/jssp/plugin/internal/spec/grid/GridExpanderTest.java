package org.jssp.plugin.internal.spec.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jssp.plugin.internal.spec.binding.Databind;
import org.jssp.plugin.internal.spec.classes.ClassFinder;
import org.jssp.plugin.internal.spec.yaml.YamlNode;
import org.jssp.plugin.internal.spec.yaml.YamlParser;
import org.jssp.plugin.internal.support.Json;
import org.jssp.plugin.internal.support.ProblemCollector;
import org.junit.jupiter.api.Test;

class GridExpanderTest {
    private final ProblemCollector problems = new ProblemCollector();

    private YamlNode parse(String yaml) {
        return YamlParser.parse("e.yaml", yaml, problems).orElseThrow();
    }

    private Grid expand(String settings) {
        GridExpander expander = new GridExpander(ClassFinder.NONE, Databind.OWN_CLASSES, problems);
        return expander.expandAlgorithm("a", (YamlNode.Mapping) parse(settings));
    }

    private static List<String> axesOf(Grid grid) {
        return IntStream.range(0, grid.size())
                .mapToObj(i -> grid.get(i).axes().toString())
                .toList();
    }

    @Test
    void anAxisOfOperatorsStandsForTheAxesWithinIt() {
        Grid grid = expand("{type: sga, selection: [roulette, {type: tournament, size: [2, 3]}]}");

        assertThat(axesOf(grid))
                .containsExactly(
                        "{selection=roulette}", "{selection=tournament(size=2)}", "{selection=tournament(size=3)}");
    }

    @Test
    void defaultsAreInForceButNotGiven() {
        GridPoint point = expand("{type: sga, generations: 7}").get(0);

        assertThat(Json.keysOf(point.given())).containsExactlyInAnyOrder("type", "generations");
        assertThat(Json.keysOf(point.inForce().get())).contains("generations", "mutationRate");
    }

    @Test
    void aValueWithAnErrorLeavesNoPoint() {
        assertThat(expand("{type: sga, generations: [1, 2], mutationRate: 2}").size())
                .isZero();
        assertThat(problems.errors()).singleElement().asString().contains("e.yaml:1:", "mutationRate");
    }

    @Test
    void onlyTheAlgorithmItselfTakesTheKeysOfRuns() {
        expand("{type: sga, timeLimit: 1s, selection: {type: tournament, target: 5}}");

        assertThat(problems.errors()).singleElement().asString().contains("unknown key 'target'");
    }

    @Test
    void theLastKeyOfAProductChangesFastest() {
        Map<String, Grid> grids = new LinkedHashMap<>();
        grids.put("b", Grid.read(parse("[1, 2]"), "b", item -> Optional.of(item.text())));
        grids.put("a", Grid.read(parse("[x, y]"), "a", item -> Optional.of(item.text())));

        assertThat(axesOf(Grid.product(grids, GridPoint::ofMap)))
                .containsExactly("{a=x, b=1}", "{a=y, b=1}", "{a=x, b=2}", "{a=y, b=2}");
    }

    @Test
    void aHugeProductIsCountedWithoutOverflowOrAnyPoint() {
        Grid large = new Grid(Grid.MOST_POINTS, index -> {
            throw new AssertionError("A point was made.");
        });

        Grid product = Grid.product(Map.of("a", large, "b", large, "c", large), GridPoint::ofMap);

        assertThat(product.size()).isEqualTo(Grid.MOST_POINTS + 1);
    }
}
