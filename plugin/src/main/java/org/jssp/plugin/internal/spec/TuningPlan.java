package org.jssp.plugin.internal.spec;

import java.util.List;
import java.util.stream.Stream;
import org.jssp.plugin.internal.spec.cell.ExperimentCell;
import org.jssp.plugin.internal.statistics.racing.Dimension;

/**
 * What a spec's {@code tune} asks for.
 *
 * @param experiment the spec, as {@code jssp:experiment} sees it
 * @param runs the most that the races may make
 * @param training a cell of the spec's own settings for each instance to tune on
 * @param test the same for each instance that the races never see
 */
public record TuningPlan(
        Experiment experiment,
        TunedAlgorithm algorithm,
        int runs,
        List<ExperimentCell> training,
        List<ExperimentCell> test) {
    public List<Dimension> dimensions() {
        return algorithm.space().dimensions();
    }

    public List<ExperimentCell> cells() {
        return Stream.concat(training.stream(), test.stream()).toList();
    }

    /** Returns the runs of the test, for the winner and the spec's own settings together. */
    public int testRuns() {
        return 2 * test.stream().mapToInt(ExperimentCell::runs).sum();
    }
}
