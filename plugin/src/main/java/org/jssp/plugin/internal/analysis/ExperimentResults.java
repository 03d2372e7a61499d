package org.jssp.plugin.internal.analysis;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jssp.plugin.internal.run.CellRuns;
import org.jssp.plugin.internal.run.TimeOverrun;
import org.jssp.plugin.internal.spec.CellId;
import org.jssp.plugin.internal.spec.Experiment;
import org.jssp.plugin.internal.spec.ExperimentCell;
import org.jssp.plugin.internal.statistics.FriedmanRanking;
import org.jssp.plugin.internal.statistics.Sample;
import org.jssp.plugin.internal.support.Groups;

/** An experiment's results, summarised and compared. */
public record ExperimentResults(Experiment experiment, Map<CellId, CellSummary> byId, List<InstanceResults> instances) {
    /** The mean ranks of the algorithms that ran on every instance. */
    public record Ranking(List<String> labels, FriedmanRanking test) {
        public Optional<Double> meanRank(String label) {
            return labels.contains(label) ? Optional.of(test.meanRanks().get(labels.indexOf(label))) : Optional.empty();
        }
    }

    public static ExperimentResults of(Experiment experiment, List<CellRuns> cells) {
        Map<CellId, CellSummary> byId = new LinkedHashMap<>();
        for (CellRuns runs : cells) {
            byId.put(
                    runs.cell().id(),
                    new CellSummary(runs, new Sample(runs.cell().benchmark().scale(), runs.makespans())));
        }
        Map<String, List<CellSummary>> byInstance =
                Groups.inOrder(byId.values(), cell -> cell.benchmark().name());
        List<InstanceResults> instances =
                byInstance.values().stream().map(InstanceResults::of).toList();
        return new ExperimentResults(experiment, byId, instances);
    }

    public List<CellSummary> cells() {
        return List.copyOf(byId.values());
    }

    public List<TimeOverrun> overruns() {
        return byId.values().stream()
                .flatMap(cell -> TimeOverrun.in(cell.runs()).stream())
                .toList();
    }

    public CellSummary of(ExperimentCell cell) {
        return requireNonNull(byId.get(cell.id()));
    }

    public Optional<CellSummary> find(InstanceResults instance, String label) {
        return Optional.ofNullable(byId.get(new CellId(instance.benchmark().name(), label)));
    }

    /** Returns nothing unless two algorithms share two instances. */
    public Optional<Ranking> ranking() {
        List<InstanceResults> shared = instances.stream()
                .filter(instance -> instance.cells().size() > 1)
                .toList();
        List<String> labels = experiment.labels().stream()
                .filter(label -> ranOnAll(shared, label))
                .toList();
        if (shared.size() < 2 || labels.size() < 2) {
            return Optional.empty();
        }
        List<double[]> means =
                shared.stream().map(instance -> meansOn(instance, labels)).toList();
        return Optional.of(new Ranking(labels, FriedmanRanking.of(means)));
    }

    private boolean ranOnAll(List<InstanceResults> some, String label) {
        return some.stream().allMatch(instance -> find(instance, label).isPresent());
    }

    private double[] meansOn(InstanceResults instance, List<String> labels) {
        return labels.stream()
                .mapToDouble(
                        label -> find(instance, label).orElseThrow().sample().mean())
                .toArray();
    }
}
