package org.jssp.plugin.internal.study.analysis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jssp.plugin.internal.statistics.ConfidenceInterval;

/** Some algorithms, and the instances that all of them ran on. Only there can their figures be pooled and compared. */
public record SharedInstances(ExperimentResults results, List<String> labels, List<InstanceResults> instances) {
    /** Takes the instances with several algorithms, if there are any. Where those have none in common, it takes the first of them. */
    public static SharedInstances of(ExperimentResults results) {
        List<InstanceResults> shared = results.instances().stream()
                .filter(instance -> instance.cells().size() > 1)
                .toList();
        SharedInstances ground = on(results, shared.isEmpty() ? results.instances() : shared);
        boolean compares = ground.labels().size() >= (shared.isEmpty() ? 1 : 2);
        return compares ? ground : on(results, ground.instances().subList(0, 1));
    }

    public static SharedInstances on(ExperimentResults results, List<InstanceResults> instances) {
        List<String> labels = results.experiment().labels().stream()
                .filter(label -> instances.stream()
                        .allMatch(instance -> results.find(instance, label).isPresent()))
                .toList();
        return new SharedInstances(results, labels, instances);
    }

    public List<CellSummary> cellsOf(String label) {
        return instances.stream()
                .map(instance -> results.find(instance, label).orElseThrow())
                .toList();
    }

    /** Returns this without the instances that have no gaps. */
    public SharedInstances withGaps() {
        return new SharedInstances(
                results,
                labels,
                instances.stream().filter(InstanceResults::hasGaps).toList());
    }

    public boolean hasGaps() {
        return instances.stream().anyMatch(InstanceResults::hasGaps);
    }

    /** Returns the mean gap on each instance that has one. */
    private double[] gapsOf(String label) {
        return instances.stream()
                .filter(InstanceResults::hasGaps)
                .mapToDouble(instance ->
                        instance.meanGap(results.find(instance, label).orElseThrow()))
                .toArray();
    }

    /** Returns NaN unless it {@link #hasGaps}. */
    public double meanGap(String label) {
        return Arrays.stream(gapsOf(label)).average().orElse(Double.NaN);
    }

    /** Takes the instances for a sample of their kind. It needs two that have gaps. */
    public Optional<ConfidenceInterval> intervalOfMeanGap(String label) {
        List<InstanceResults> withGaps = withGaps().instances();
        if (withGaps.isEmpty()) {
            return Optional.empty();
        }
        double lowest = withGaps.stream()
                .mapToDouble(instance -> instance.hasBestKnown() ? instance.lowestGap() : 0)
                .average()
                .orElseThrow();
        return ConfidenceInterval.ofMean(gapsOf(label)).map(interval -> interval.notBelow(lowest));
    }

    /** Returns the labels from the lowest mean gap to the highest. */
    public List<String> byMeanGap() {
        Map<String, Double> gaps = labels.stream().collect(Collectors.toMap(label -> label, this::meanGap));
        return labels.stream().sorted(Comparator.comparing(gaps::get)).toList();
    }

    public boolean hasBestKnownThroughout() {
        return instances.stream().allMatch(InstanceResults::hasBestKnown);
    }

    /** Returns nothing unless two algorithms share two instances. */
    Optional<AlgorithmRanking> rank() {
        if (instances.size() < 2 || labels.size() < 2) {
            return Optional.empty();
        }
        List<double[]> means = instances.stream()
                .map(instance -> labels.stream()
                        .mapToDouble(label -> results.find(instance, label)
                                .orElseThrow()
                                .sample()
                                .mean())
                        .toArray())
                .toList();
        return Optional.of(AlgorithmRanking.of(labels, means));
    }
}
