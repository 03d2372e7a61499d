package org.jssp.plugin.internal.spec;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jssp.plugin.internal.support.Suggestions;
import org.jssp.plugin.internal.support.Words;
import org.jssp.plugin.internal.yaml.Value;
import org.jssp.plugin.internal.yaml.Values;

/** Reads the rules under {@code thresholds}, and applies each to the cells that it means. */
final class Rules {
    static final List<String> KEYS = Stream.concat(
                    Stream.of("algorithm", "notWorseThan", "margin", "significance"),
                    Arrays.stream(Metric.values()).map(Metric::key))
            .toList();
    private static final int MOST_CHECKS = 1_000_000;

    final List<Experiment.Threshold> thresholds = new ArrayList<>();
    final List<Experiment.Rivalry> rivalries = new ArrayList<>();
    private final Values values;
    private final Set<String> families;

    Rules(Values values, Set<String> families) {
        this.values = values;
        this.families = families;
    }

    /** Reads the rules of a benchmark, or of the whole spec, for its cells. */
    void read(Value.Mapping owner, List<Cell> cells) {
        owner.get("thresholds").filter(rules -> rules.oneOrMany().isEmpty()).ifPresent(this::warnOfEmpty);
        for (Value item : owner.get("thresholds").map(Value::oneOrMany).orElse(List.of())) {
            if (thresholds.size() + rivalries.size() > MOST_CHECKS) {
                values.problems().error(item.place(), "the rules are past the limit of 1,000,000 checks");
                return;
            }
            values.mapping(item, "a rule of thresholds", KEYS).ifPresent(rule -> readRule(rule, cells));
        }
    }

    private void warnOfEmpty(Value rules) {
        values.problems()
                .warn(
                        rules.place(),
                        "'thresholds' has an empty rule, which checks nothing. Add a limit, such as 'mean: 980', or remove it");
    }

    private void readRule(Value.Mapping rule, List<Cell> cells) {
        if (rule.members().isEmpty()) {
            warnOfEmpty(rule);
            return;
        }
        List<Cell> meant =
                rule.get("algorithm").map(names -> select(names, cells)).orElse(cells);
        for (Metric metric : Metric.values()) {
            rule.get(metric.key()).ifPresent(value -> readLimit(value, metric, meant));
        }
        rule.get("notWorseThan")
                .ifPresentOrElse(
                        names -> readRivalry(rule, meant, select(names, cells)),
                        () -> Stream.of("margin", "significance")
                                .forEach(
                                        key -> rule.get(key)
                                                .ifPresent(
                                                        value -> values.problems()
                                                                .error(
                                                                        value.place(),
                                                                        key
                                                                                + " belongs to a rule with 'notWorseThan'. Add that, or remove it"))));
        if (rule.without(List.of("algorithm")).members().isEmpty()) {
            values.problems().error(rule.place(), "this rule checks nothing. Add a limit, such as 'mean: 980'");
        }
    }

    /** Returns the cells of the named algorithms. An algorithm that is declared but has no cell has had its own error. */
    List<Cell> select(Value names, List<Cell> cells) {
        List<Value> items = names.oneOrMany().isEmpty() ? List.of(names) : names.oneOrMany();
        return items.stream()
                .flatMap(item -> values.text(item, "algorithm").stream().flatMap(name -> {
                    List<Cell> found = cells.stream()
                            .filter(cell -> cell.variant().answersTo(name))
                            .toList();
                    if (found.isEmpty() && !families.contains(name)) {
                        List<String> known = Stream.concat(
                                        families.stream(), cells.stream().map(Cell::label))
                                .distinct()
                                .toList();
                        values.problems()
                                .error(
                                        item.place(),
                                        "unknown algorithm '" + name + "', so this applies to nothing. "
                                                + Suggestions.sentence(name, known));
                    }
                    return found.stream();
                }))
                .distinct()
                .toList();
    }

    private void readLimit(Value value, Metric metric, List<Cell> cells) {
        Optional<BigDecimal> limit = metric.isGap()
                ? values.percent(value, metric.key(), -100)
                : values.number(value, metric.key(), 0, 1e18);
        for (Cell cell : cells) {
            if (metric.isGap() && cell.benchmark().bestKnown().isEmpty()) {
                values.problems()
                        .error(
                                value.place(),
                                metric.key() + " needs a best known makespan, and "
                                        + cell.benchmark().name()
                                        + " has none. Give its benchmark 'bestKnown:', or limit the makespan itself");
            } else if (metric == Metric.STD_DEV && cell.runs() < 2) {
                values.problems()
                        .error(
                                value.place(),
                                "stdDev needs at least 2 runs, and "
                                        + cell.benchmark().name() + " has 1. Raise 'runs'");
            }
            limit.ifPresent(number -> thresholds.add(new Experiment.Threshold(cell, metric, number)));
        }
    }

    private void readRivalry(Value.Mapping rule, List<Cell> cells, List<Cell> rivals) {
        BigDecimal margin = rule.get("margin")
                .flatMap(value -> values.percent(value, "margin", 0))
                .orElse(BigDecimal.ZERO);
        double significance = significance(rule, values);
        Map<String, List<Cell>> rivalsByInstance = rivals.stream()
                .collect(Collectors.groupingBy(rival -> rival.benchmark().name()));
        int before = rivalries.size();
        cells.stream()
                .flatMap(cell -> rivalsByInstance.getOrDefault(cell.benchmark().name(), List.of()).stream()
                        .filter(rival -> !rival.label().equals(cell.label()))
                        .map(rival -> new Experiment.Rivalry(cell, rival, margin, significance)))
                .limit(MOST_CHECKS + 1)
                .forEach(rivalries::add);
        if (rivalries.size() == before && !cells.isEmpty() && !rivals.isEmpty()) {
            values.problems()
                    .error(
                            rule.place(),
                            "this rule applies to nothing: no other algorithm shares an instance with the one in 'notWorseThan'");
        } else if (!rivals.isEmpty()) {
            warnOfNoRival(rule, cells, rivalsByInstance.keySet());
        }
    }

    private void warnOfNoRival(Value.Mapping rule, List<Cell> cells, Set<String> instancesWithRival) {
        List<String> skipped = cells.stream()
                .map(cell -> cell.benchmark().name())
                .distinct()
                .filter(instance -> !instancesWithRival.contains(instance))
                .toList();
        if (!skipped.isEmpty()) {
            values.problems()
                    .warn(
                            rule.place(),
                            "this rule is not checked on " + Words.some(skipped)
                                    + ", where the algorithm in 'notWorseThan' does not run. Move the rule to the benchmarks where it does");
        }
    }

    static double significance(Value.Mapping owner, Values values) {
        return owner.get("significance")
                .flatMap(value -> values.number(value, "significance", 1e-9, 0.5))
                .map(BigDecimal::doubleValue)
                .orElse(0.05);
    }
}
