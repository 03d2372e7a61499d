package org.jssp.plugin.internal.study.tuning;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jssp.plugin.internal.run.CellRuns;
import org.jssp.plugin.internal.spec.benchmark.BenchmarkInstance;
import org.jssp.plugin.internal.statistics.RelativeChange;
import org.jssp.plugin.internal.statistics.Sample;
import org.jssp.plugin.internal.statistics.StudentEstimate;
import org.jssp.plugin.internal.support.Numbers;

/** How the winner of the races fared beside the spec's own settings, on instances that the races never saw. */
public sealed interface TestOutcome {
    /** The spec has no test, or its own settings have won. */
    record NotRun() implements TestOutcome {}

    record WinnerFailed(String reason) implements TestOutcome {}

    record Measured(List<OnInstance> instances) implements TestOutcome {
        /** Returns the mean over the instances of the percent by which the winner's makespans are shorter. */
        public double meanGain() {
            List<RelativeChange> changes =
                    instances.stream().map(OnInstance::change).toList();
            return Numbers.toDouble(RelativeChange.mean(changes).negate());
        }

        /** Returns nothing if there are too few runs to tell a gain from chance. */
        public Optional<StudentEstimate> gain() {
            return StudentEstimate.ofMeanDifference(
                    instances.stream().map(OnInstance::gains).toList());
        }
    }

    /** Runs with the same number have the same seed. */
    record OnInstance(CellRuns own, CellRuns winner) {
        public BenchmarkInstance benchmark() {
            return own.cell().benchmark();
        }

        private RelativeChange change() {
            return new RelativeChange(new Sample(winner.makespans()), new Sample(own.makespans()));
        }

        /** Returns the gain of each run, in percent of the mean of the spec's own settings. */
        public double[] gains() {
            double mean = Math.max(1, Arrays.stream(own.makespans()).average().orElseThrow());
            return IntStream.rangeClosed(1, own.cell().runs())
                    .mapToDouble(run -> 100.0 * (own.makespan(run) - winner.makespan(run)) / mean)
                    .toArray();
        }

        public double meanGain() {
            return Numbers.toDouble(change().percent().negate());
        }
    }
}
