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
import org.jssp.plugin.internal.statistics.Nemenyi;
import org.jssp.plugin.internal.statistics.Sample;
import org.jssp.plugin.internal.support.Groups;

/** An experiment's results, summarised and compared. */
public record ExperimentResults(Experiment experiment, Map<CellId, CellSummary> byId, List<InstanceResults> instances) {
    /** The mean ranks of the algorithms that ran on every instance. */
    public record Ranking(List<String> labels, FriedmanRanking test) {
        public Nemenyi pairs() {
            return new Nemenyi(test, InstanceResults.SIGNIFICANCE);
        }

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
        return CommonGround.of(this).ranking();
    }
}
