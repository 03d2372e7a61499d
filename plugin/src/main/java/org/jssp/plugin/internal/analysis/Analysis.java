package org.jssp.plugin.internal.analysis;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jssp.plugin.internal.run.CellResult;
import org.jssp.plugin.internal.run.Overrun;
import org.jssp.plugin.internal.spec.Cell;
import org.jssp.plugin.internal.spec.Experiment;

/** An experiment's results, summarised and compared. */
public record Analysis(Experiment experiment, Map<Cell.Id, Measured> byId, List<Contest> contests) {
    /** The mean ranks of the algorithms that ran on every instance. */
    public record Ranking(List<String> labels, Friedman test) {}

    public static Analysis of(Experiment experiment, List<CellResult> results) {
        Map<Cell.Id, Measured> byId = new LinkedHashMap<>();
        results.forEach(result -> byId.put(result.cell().id(), new Measured(result, new Sample(result.makespans()))));
        Map<String, List<Measured>> byInstance = byId.values().stream()
                .collect(Collectors.groupingBy(
                        cell -> cell.cell().benchmark().name(), LinkedHashMap::new, Collectors.toList()));
        return new Analysis(
                experiment, byId, byInstance.values().stream().map(Contest::of).toList());
    }

    public List<Measured> cells() {
        return List.copyOf(byId.values());
    }

    public List<Overrun> overruns() {
        return byId.values().stream()
                .flatMap(cell -> Overrun.in(cell.runs()).stream())
                .toList();
    }

    public Measured of(Cell cell) {
        return requireNonNull(byId.get(cell.id()));
    }

    public Optional<Measured> find(Contest contest, String label) {
        return Optional.ofNullable(byId.get(new Cell.Id(contest.benchmark().name(), label)));
    }

    /** Returns nothing unless two algorithms share two instances. */
    public Optional<Ranking> ranking() {
        List<Contest> contested =
                contests.stream().filter(contest -> contest.cells().size() > 1).toList();
        List<String> labels = experiment.labels().stream()
                .filter(label -> contested.stream()
                        .allMatch(contest -> find(contest, label).isPresent()))
                .toList();
        if (contested.size() < 2 || labels.size() < 2) {
            return Optional.empty();
        }
        return Optional.of(new Ranking(
                labels,
                Friedman.of(contested.stream()
                        .map(contest -> labels.stream()
                                .mapToDouble(label -> find(contest, label)
                                        .orElseThrow()
                                        .sample()
                                        .mean())
                                .toArray())
                        .toList())));
    }
}
