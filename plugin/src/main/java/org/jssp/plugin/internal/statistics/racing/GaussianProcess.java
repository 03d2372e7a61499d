package org.jssp.plugin.internal.statistics.racing;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;

/** A smooth function through noisy values at points (Rasmussen and Williams 2006). The values should have a mean near 0 and a spread near 1. */
final class GaussianProcess {
    /** The shape is searched by these factors, the coarse ones first. */
    private static final List<Double> FACTORS = List.of(8.0, 3.0, 2.0);

    /** How far the logarithm of each part of the shape is expected to lie from its first guess. */
    private static final double DOUBT = 2.5;

    /** A shape has these parts, and then for each dimension how fast the function changes along it. */
    private static final int SMOOTH_VARIANCE = 0;

    private static final int ROUGH_VARIANCE = 1;
    private static final int FIRST_DIMENSION = 2;

    record Observation(Point point, double value, double variance) {}

    private final List<Dimension> space;
    private final List<Observation> observations;
    private final double[] shape;
    private final double[] weights;

    /** The lower it is, the better the shape explains the values. */
    private final double surprise;

    /** Finds the likeliest shape, one part at a time. */
    static GaussianProcess fit(List<Dimension> space, List<Observation> observations) {
        GaussianProcess best = new GaussianProcess(space, observations, firstGuess(space));
        for (double factor : FACTORS) {
            for (int part = 0; part < best.shape.length; part++) {
                GaussianProcess raised = best.with(part, factor);
                GaussianProcess changed = raised.surprise < best.surprise ? raised : best.with(part, 1 / factor);
                best = changed.surprise < best.surprise ? changed : best;
            }
        }
        return best;
    }

    private static double[] firstGuess(List<Dimension> space) {
        DoubleStream paces = space.stream().mapToDouble(dimension -> dimension instanceof Dimension.Range ? 1 : 0.1);
        return DoubleStream.concat(DoubleStream.of(2, 0.003), paces).toArray();
    }

    private GaussianProcess with(int part, double factor) {
        double[] changed = shape.clone();
        changed[part] *= factor;
        return new GaussianProcess(space, observations, changed);
    }

    private GaussianProcess(List<Dimension> space, List<Observation> observations, double[] shape) {
        this.space = space;
        this.observations = observations;
        this.shape = shape;
        int size = observations.size();
        DMatrixRMaj root = rootOfCovariances();
        weights = observations.stream().mapToDouble(Observation::value).toArray();
        TriangularSolver_DDRM.solveL(root.data, weights, size);
        double ofValues = IntStream.range(0, size)
                .mapToDouble(i -> weights[i] * weights[i] / 2 + StrictMath.log(root.get(i, i)))
                .sum();
        surprise = ofValues + surpriseOfShape();
        TriangularSolver_DDRM.solveTranL(root.data, weights, size);
    }

    private DMatrixRMaj rootOfCovariances() {
        DMatrixRMaj covariances = new DMatrixRMaj(observations.size(), observations.size());
        for (int i = 0; i < observations.size(); i++) {
            for (int j = 0; j <= i; j++) {
                double covariance = covariance(
                        observations.get(i).point(), observations.get(j).point());
                covariances.set(i, j, covariance);
                covariances.set(j, i, covariance);
            }
            covariances.add(i, i, shape[ROUGH_VARIANCE] + observations.get(i).variance());
        }
        if (!new CholeskyDecompositionInner_DDRM(true).decompose(covariances)) {
            throw new IllegalStateException("the covariances are not positive definite");
        }
        return covariances;
    }

    private double surpriseOfShape() {
        double[] guess = firstGuess(space);
        return IntStream.range(0, shape.length)
                .mapToDouble(part -> StrictMath.log(shape[part] / guess[part]) / DOUBT)
                .map(deviation -> deviation * deviation / 2)
                .sum();
    }

    private double covariance(Point one, Point other) {
        double distance = 0;
        for (int i = 0; i < space.size(); i++) {
            double apart = space.get(i) instanceof Dimension.Range
                    ? orMiddle(one, i) - orMiddle(other, i)
                    : Math.signum(one.at(i) - other.at(i));
            distance += shape[FIRST_DIMENSION + i] * apart * apart;
        }
        return shape[SMOOTH_VARIANCE] * StrictMath.exp(-distance);
    }

    private static double orMiddle(Point point, int dimension) {
        return point.has(dimension) ? point.at(dimension) : 0.5;
    }

    /** Returns the value to expect. At an observed point, that includes what no smooth function explains. */
    double at(Point point) {
        double value = 0;
        for (int i = 0; i < weights.length; i++) {
            Point observed = observations.get(i).point();
            value += weights[i] * (covariance(point, observed) + (observed.equals(point) ? shape[ROUGH_VARIANCE] : 0));
        }
        return value;
    }
}
