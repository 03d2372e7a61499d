package org.jssp.plugin.internal.statistics.racing;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Predicts costs from those of all candidates so far. Neighbours share their evidence, so it sees differences that no race could afford to. */
final class CostModel {
    /** A fit takes time with the cube of their number. */
    private static final int MOST_CANDIDATES = 250;

    private final Costs costs;
    private final double median;
    private final double spread;
    private final GaussianProcess process;

    /** Takes the candidates that must be in the model. There is at least one, and each has a cost. */
    CostModel(List<Dimension> space, Costs costs, List<Candidate> survivors) {
        this.costs = costs;
        List<Candidate> known = Stream.concat(
                        survivors.stream(), costs.candidates().stream().sorted(Comparator.comparingDouble(costs::of)))
                .distinct()
                .limit(MOST_CANDIDATES)
                .toList();
        double[] sorted = known.stream().mapToDouble(costs::of).sorted().toArray();
        median = sorted[sorted.length / 2];
        double upperQuartile = sorted[3 * sorted.length / 4];
        spread = Math.max(upperQuartile - sorted[0], 1e-9);
        process = GaussianProcess.fit(
                space,
                known.stream()
                        .filter(Candidate::isInSpace)
                        .map(this::observationOf)
                        .toList());
    }

    private GaussianProcess.Observation observationOf(Candidate candidate) {
        return new GaussianProcess.Observation(
                candidate.point(), standardised(candidate), costs.varianceOf(candidate) / spread / spread);
    }

    /** High costs are drawn in, so that a few disasters do not bend the model where it matters. */
    private double standardised(Candidate candidate) {
        double above = (costs.of(candidate) - median) / spread;
        return above <= 1 ? above : 1 + StrictMath.log(above);
    }

    /** Returns a number that only serves to compare. Lower is better. */
    double predict(Point point) {
        return process.at(point);
    }

    double predict(Candidate candidate) {
        return candidate.isInSpace() ? predict(candidate.point()) : standardised(candidate);
    }
}
