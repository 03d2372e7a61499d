package org.jssp.plugin.internal.statistics.racing;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;

/** Gaussian process regression (Rasmussen and Williams 2006), for values with a mean near 0 and a spread near 1. */
final class GaussianProcess {
    /** The fit multiplies or divides each hyperparameter by these factors in turn. */
    private static final List<Double> FACTORS = List.of(8.0, 3.0, 2.0);

    /** The standard deviation of the prior of each hyperparameter's logarithm, around its first guess. */
    private static final double PRIOR_DEVIATION = 2.5;

    /** Indexes of the hyperparameters: two variances, and then an inverse squared length scale for each dimension. */
    private static final int SIGNAL_VARIANCE = 0;

    private static final int NUGGET = 1;
    private static final int FIRST_DIMENSION = 2;

    record Observation(Point point, double value, double variance) {}

    private final List<Dimension> space;
    private final List<Observation> observations;
    private final double[] parameters;
    private final double[] weights;

    /** The negative log posterior of the hyperparameters, up to a constant. Lower is better. */
    private final double loss;

    /** Finds the most probable hyperparameters by coordinate descent. */
    static GaussianProcess fit(List<Dimension> space, List<Observation> observations) {
        GaussianProcess best = new GaussianProcess(space, observations, firstGuess(space));
        for (double factor : FACTORS) {
            for (int index = 0; index < best.parameters.length; index++) {
                GaussianProcess raised = best.with(index, factor);
                GaussianProcess changed = raised.loss < best.loss ? raised : best.with(index, 1 / factor);
                best = changed.loss < best.loss ? changed : best;
            }
        }
        return best;
    }

    private static double[] firstGuess(List<Dimension> space) {
        DoubleStream scales = space.stream().mapToDouble(dimension -> dimension instanceof Dimension.Range ? 1 : 0.1);
        return DoubleStream.concat(DoubleStream.of(2, 0.003), scales).toArray();
    }

    private GaussianProcess with(int index, double factor) {
        double[] changed = parameters.clone();
        changed[index] *= factor;
        return new GaussianProcess(space, observations, changed);
    }

    private GaussianProcess(List<Dimension> space, List<Observation> observations, double[] parameters) {
        this.space = space;
        this.observations = observations;
        this.parameters = parameters;
        int size = observations.size();
        DMatrixRMaj factor = choleskyFactor();
        weights = observations.stream().mapToDouble(Observation::value).toArray();
        TriangularSolver_DDRM.solveL(factor.data, weights, size);
        double lossOfValues = IntStream.range(0, size)
                .mapToDouble(i -> weights[i] * weights[i] / 2 + StrictMath.log(factor.get(i, i)))
                .sum();
        loss = lossOfValues + lossOfPrior();
        TriangularSolver_DDRM.solveTranL(factor.data, weights, size);
    }

    private DMatrixRMaj choleskyFactor() {
        DMatrixRMaj covariances = new DMatrixRMaj(observations.size(), observations.size());
        for (int i = 0; i < observations.size(); i++) {
            Point point = observations.get(i).point();
            for (int j = 0; j <= i; j++) {
                double covariance = covariance(point, observations.get(j).point());
                covariances.set(i, j, covariance);
                covariances.set(j, i, covariance);
            }
            covariances.add(i, i, parameters[NUGGET] + observations.get(i).variance());
        }
        if (!new CholeskyDecompositionInner_DDRM(true).decompose(covariances)) {
            throw new IllegalStateException("the covariances are not positive definite");
        }
        return covariances;
    }

    private double lossOfPrior() {
        double[] guess = firstGuess(space);
        return IntStream.range(0, parameters.length)
                .mapToDouble(index -> StrictMath.log(parameters[index] / guess[index]) / PRIOR_DEVIATION)
                .map(deviation -> deviation * deviation / 2)
                .sum();
    }

    private double covariance(Point one, Point other) {
        double distance = 0;
        for (int i = 0; i < space.size(); i++) {
            double apart = space.get(i) instanceof Dimension.Range
                    ? orMiddle(one, i) - orMiddle(other, i)
                    : Math.signum(one.at(i) - other.at(i));
            distance += parameters[FIRST_DIMENSION + i] * apart * apart;
        }
        return parameters[SIGNAL_VARIANCE] * StrictMath.exp(-distance);
    }

    private static double orMiddle(Point point, int dimension) {
        return point.has(dimension) ? point.at(dimension) : 0.5;
    }

    /** Returns the posterior mean. At an observed point it includes the nugget, the index that is not smooth. */
    double at(Point point) {
        double value = 0;
        for (int i = 0; i < weights.length; i++) {
            Point observed = observations.get(i).point();
            double nugget = observed.equals(point) ? parameters[NUGGET] : 0;
            value += weights[i] * (covariance(point, observed) + nugget);
        }
        return value;
    }
}
