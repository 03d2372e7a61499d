package org.jssp.plugin.internal.spec.rule;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jssp.plugin.internal.spec.binding.NodeReader;
import org.jssp.plugin.internal.spec.binding.RecordBinder;
import org.jssp.plugin.internal.spec.cell.ExperimentCell;
import org.jssp.plugin.internal.spec.rule.NotWorseThanRule.Match;
import org.jssp.plugin.internal.spec.yaml.YamlNode;
import org.jssp.plugin.internal.support.Groups;
import org.jssp.plugin.internal.support.Numbers;
import org.jssp.plugin.internal.support.Phrases;
import org.jssp.solver.Setting;
import org.jssp.solver.internal.settings.SpellingHints;

/** Reads the rules under {@code thresholds}, and applies each to the cells that it means. */
public final class RuleReader {
    /** The keys of a rule, beside one for each {@link Metric}. */
    record Rule(
            Optional<YamlNode> algorithm,
            @Setting(byDefault = "false") boolean overall,
            Optional<YamlNode> notWorseThan,

            @Setting(byDefault = "0", min = 0) @RecordBinder.Percent
            BigDecimal margin,

            @Setting(byDefault = "0.05", min = 1e-9, max = 0.5)
            double significance) {}

    public static final List<String> KEYS = Stream.concat(
                    RecordBinder.keysOf(Rule.class).stream(),
                    Stream.of(Metric.values()).map(Metric::key))
            .toList();
    private static final int MOST_CHECKS = 1_000_000;

    private final List<Threshold> thresholds = new ArrayList<>();
    private final List<NotWorseThanRule> notWorseThanRules = new ArrayList<>();
    private final NodeReader reader;
    private final Set<String> algorithmNames;

    public RuleReader(NodeReader reader, Set<String> algorithmNames) {
        this.reader = reader;
        this.algorithmNames = algorithmNames;
    }

    public List<Threshold> thresholds() {
        return List.copyOf(thresholds);
    }

    public List<NotWorseThanRule> notWorseThanRules() {
        return List.copyOf(notWorseThanRules);
    }

    /** Reads the rules of a benchmark, or of the whole spec, for its cells. */
    public void read(YamlNode rules, List<ExperimentCell> cells) {
        if (rules.oneOrMany().isEmpty()) {
            warnOfEmpty(rules);
        }
        for (YamlNode item : rules.oneOrMany()) {
            if (thresholds.size() + notWorseThanRules.size() > MOST_CHECKS) {
                reader.refuse(item, "the rules are past the limit of 1,000,000 checks");
                return;
            }
            reader.mapping(item, "a rule of thresholds").ifPresent(rule -> readRule(rule, cells));
        }
    }

    private void warnOfEmpty(YamlNode rules) {
        String fix = "Add a limit, such as 'mean: 980', or remove it";
        reader.warn(rules, "'thresholds' has an empty rule, which checks nothing. " + fix);
    }

    private void readRule(YamlNode.Mapping node, List<ExperimentCell> cells) {
        if (node.members().isEmpty()) {
            warnOfEmpty(node);
            return;
        }
        reader.refuseUnknownKeys(node, "a rule of thresholds", KEYS);
        Rule rule = new RecordBinder(reader).bind(node, Rule.class);
        List<ExperimentCell> meant = select(rule.algorithm(), cells);
        if (rule.overall()) {
            warnOfInstancesLeftOut(node, meant, cells);
        }
        for (Metric metric : Metric.values()) {
            node.get(metric.key()).ifPresent(limit -> addThresholds(limit, metric, rule.overall(), meant));
        }
        if (rule.notWorseThan().isPresent()) {
            addComparisons(rule, node, meant, select(rule.notWorseThan(), cells));
        } else {
            String why = " belongs to a rule with 'notWorseThan'. Add that, or remove it";
            reader.refuseKeys(node, List.of("margin", "significance"), key -> key + why);
        }
        if (Set.of("algorithm", "overall").containsAll(node.members().keySet())) {
            reader.refuse(node, "this rule checks nothing. Add a limit, such as 'mean: 980'");
        }
    }

    /** A mean over fewer instances is another demand, which may be far easier to meet. */
    private void warnOfInstancesLeftOut(YamlNode rule, List<ExperimentCell> meant, List<ExperimentCell> cells) {
        Set<String> all = instancesOf(cells);
        Map<String, List<ExperimentCell>> byAlgorithm = Groups.inOrder(cells, ExperimentCell::algorithmName);
        for (String name : Groups.inOrder(meant, ExperimentCell::algorithmName).keySet()) {
            Set<String> leftOut = new LinkedHashSet<>(all);
            leftOut.removeAll(instancesOf(requireNonNull(byAlgorithm.get(name))));
            if (!leftOut.isEmpty()) {
                String covered =
                        Numbers.grouped(all.size() - leftOut.size()) + " of " + Numbers.count(all.size(), "instance");
                String why = ", as 'only' keeps it from running on " + Phrases.firstFew(leftOut);
                String fix = ". Let it run there, or move the rule to the benchmark where it runs";
                reader.warn(rule, "for '" + name + "', this overall rule covers " + covered + why + fix);
            }
        }
    }

    static Set<String> instancesOf(List<ExperimentCell> cells) {
        return cells.stream().map(ExperimentCell::instanceName).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Returns the cells of the named algorithms, or all cells if the key for the names is absent. */
    List<ExperimentCell> select(Optional<YamlNode> given, List<ExperimentCell> cells) {
        if (given.isEmpty()) {
            return cells;
        }
        YamlNode names = given.get();
        List<YamlNode> items = names.oneOrMany().isEmpty() ? List.of(names) : names.oneOrMany();
        Set<ExperimentCell> selected = new LinkedHashSet<>();
        for (YamlNode item : items) {
            reader.text(item, "algorithm").ifPresent(name -> selected.addAll(cellsNamed(name, item, cells)));
        }
        return List.copyOf(selected);
    }

    /** An algorithm that is declared but has no cell has had its own error, or is left out by {@code only}. */
    private List<ExperimentCell> cellsNamed(String name, YamlNode where, List<ExperimentCell> cells) {
        List<ExperimentCell> found =
                cells.stream().filter(cell -> cell.variant().matchesName(name)).toList();
        if (found.isEmpty() && !algorithmNames.contains(name)) {
            Set<String> known = new LinkedHashSet<>(algorithmNames);
            cells.forEach(cell -> known.add(cell.label()));
            String hint = SpellingHints.hint(name, known);
            reader.refuse(where, "unknown algorithm '" + name + "', so this applies to nothing. " + hint);
        }
        if (found.isEmpty() && !reader.hasErrors()) {
            String fix = "Add it there, or move this rule";
            reader.refuse(where, "'only' keeps '" + name + "' from running here, so this applies to nothing. " + fix);
        }
        return found;
    }

    private void addThresholds(YamlNode node, Metric metric, boolean overall, List<ExperimentCell> cells) {
        cells.forEach(cell -> metric.objection(cell).ifPresent(objection -> reader.refuse(node, objection)));
        limitOf(node, metric)
                .ifPresent(limit -> groups(cells, overall, ExperimentCell::label)
                        .forEach(group -> thresholds.add(new Threshold(group, overall, metric, limit))));
    }

    /** Returns what each check is about: one item, or overall all those of one algorithm. */
    private static <T> List<List<T>> groups(List<T> items, boolean overall, Function<T, Object> algorithm) {
        return overall
                ? List.copyOf(Groups.inOrder(items, algorithm).values())
                : items.stream().map(List::of).toList();
    }

    private Optional<BigDecimal> limitOf(YamlNode node, Metric metric) {
        if (metric == Metric.SUCCESS_RATE) {
            return reader.percent(node, metric.key(), 0).flatMap(rate -> asRate(rate, node));
        } else if (metric == Metric.MEAN_SECONDS && node.text().matches(".*\\p{L}")) {
            return reader.fineDuration(node, metric.key())
                    .map(time -> Numbers.trimmed(BigDecimal.valueOf(time.toNanos(), 9)));
        }
        return metric.isGap() ? reader.percent(node, metric.key(), -100) : reader.number(node, metric.key(), 0, 1e18);
    }

    /** Refuses a share such as 0.9, which as a percent would let nearly everything through. */
    private Optional<BigDecimal> asRate(BigDecimal rate, YamlNode node) {
        boolean mayBeAShare = rate.signum() > 0
                && rate.compareTo(BigDecimal.ONE) <= 0
                && !node.text().contains("%");
        if (mayBeAShare || rate.compareTo(BigDecimal.valueOf(100)) > 0) {
            return reader.refuse(
                    node, "successRate is " + node.shown() + ", but must be a percent of the runs, such as 90%");
        }
        return Optional.of(rate);
    }

    private void addComparisons(Rule rule, YamlNode where, List<ExperimentCell> cells, List<ExperimentCell> rivals) {
        if (cells.isEmpty() || rivals.isEmpty()) {
            return;
        }
        Map<String, List<ExperimentCell>> rivalsByInstance = Groups.inOrder(rivals, ExperimentCell::instanceName);
        Set<String> instancesWithoutRival = new LinkedHashSet<>();
        List<Match> matches = new ArrayList<>();
        for (ExperimentCell cell : cells) {
            List<ExperimentCell> itsRivals = rivalsByInstance.getOrDefault(cell.instanceName(), List.of());
            if (itsRivals.isEmpty()) {
                instancesWithoutRival.add(cell.instanceName());
            }
            for (int i = 0; i < itsRivals.size() && matches.size() <= MOST_CHECKS; i++) {
                ExperimentCell rival = itsRivals.get(i);
                if (!rival.label().equals(cell.label())) {
                    matches.add(new Match(cell, rival));
                }
            }
        }
        Function<Match, Object> labels =
                match -> List.of(match.cell().label(), match.rival().label());
        for (List<Match> group : groups(matches, rule.overall(), labels)) {
            notWorseThanRules.add(new NotWorseThanRule(group, rule.overall(), rule.margin(), rule.significance()));
        }
        if (matches.isEmpty()) {
            String why = "no other algorithm shares an instance with the one in 'notWorseThan'";
            reader.refuse(where, "this rule applies to nothing: " + why);
        } else if (!instancesWithoutRival.isEmpty()) {
            String why = ", where the algorithm in 'notWorseThan' does not run";
            String fix = ". Move the rule to the benchmarks where it does";
            reader.warn(where, "this rule is not checked on " + Phrases.firstFew(instancesWithoutRival) + why + fix);
        }
    }
}
