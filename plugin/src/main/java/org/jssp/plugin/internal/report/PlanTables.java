package org.jssp.plugin.internal.report;

import static java.util.stream.Collectors.joining;
import static org.jssp.plugin.internal.table.Table.Entry.number;
import static org.jssp.plugin.internal.table.Table.Entry.text;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jssp.plugin.internal.spec.Benchmark;
import org.jssp.plugin.internal.spec.Cell;
import org.jssp.plugin.internal.spec.Experiment;
import org.jssp.plugin.internal.support.Json;
import org.jssp.plugin.internal.table.Table;
import org.jssp.solver.internal.catalog.CatalogueEntry;

/** The tables of what was run, so that a reader can repeat it. */
final class PlanTables {
    private PlanTables() {}

    /** Each distinct set of settings, with the instances that it holds for. */
    static Table settings(Experiment experiment) {
        Map<List<String>, List<String>> instances = experiment.cells().stream()
                .collect(Collectors.groupingBy(
                        cell -> List.of(
                                cell.label(),
                                cell.parameters()
                                        .propertyStream()
                                        .map(setting -> setting.getKey() + ": "
                                                + (setting.getValue().isTextual()
                                                        ? setting.getValue().asText()
                                                        : Json.compact(setting.getValue())))
                                        .collect(joining(", "))),
                        LinkedHashMap::new,
                        Collectors.mapping(cell -> cell.benchmark().name(), Collectors.toList())));
        int all = experiment.benchmarks().size();
        return Table.of(
                List.of("Algorithm", "Instances", "Settings in force"),
                instances.entrySet().stream()
                        .map(group -> List.of(
                                text(group.getKey().get(0)),
                                text(group.getValue().size() == all ? "all" : String.join(", ", group.getValue())),
                                text(group.getKey().get(1)))));
    }

    static Table instances(Experiment experiment) {
        Map<Benchmark, Cell> anyCell = experiment.cells().stream()
                .collect(Collectors.toMap(Cell::benchmark, cell -> cell, (first, later) -> first, LinkedHashMap::new));
        return Table.of(
                        List.of("Instance", "Authors", "Seed of run 1", "Digest (SHA-256)"),
                        anyCell.entrySet().stream()
                                .map(entry -> List.of(
                                        text(entry.getKey().name()),
                                        text(entry.getKey()
                                                .entry()
                                                .map(CatalogueEntry::authors)
                                                .orElse("")),
                                        number(entry.getValue().seed(1)),
                                        text(entry.getKey().digest()))))
                .withoutEmptyColumns();
    }
}
