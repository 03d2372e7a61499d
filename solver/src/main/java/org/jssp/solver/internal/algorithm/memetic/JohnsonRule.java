package org.jssp.solver.internal.algorithm.memetic;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jssp.solver.internal.algorithm.search.FlatInstance;

/**
 * First solutions for shops in which all jobs visit the machines in much the same stages. There the order of the jobs
 * decides how soon the late machines get work, and how soon after the early ones they finish. Local moves hardly change
 * that order, as a job would have to pass another on every machine at once. So it must be good from the start.
 */
record JohnsonRule(FlatInstance shop, StageSettings settings) {
    /** Tells whether the shop has stages: whether a step's machine says much of its place in the route. */
    boolean suitsTheShop() {
        if (shop.isFlexible()) {
            return false;
        }
        double[] sumOfPlaces = new double[shop.machineSize.length];
        double variance = 0;
        for (int first : shop.firstOperations) {
            int steps = shop.operationsFrom(first);
            for (int step = 0; step < steps; step++) {
                double place = (step + 0.5) / steps - 0.5;
                sumOfPlaces[shop.optionMachine[first + step]] += place;
                variance += place * place;
            }
        }
        double explained = 0;
        for (int machine = 0; machine < sumOfPlaces.length; machine++) {
            explained += sumOfPlaces[machine] * sumOfPlaces[machine] / Math.max(1, shop.machineSize[machine]);
        }
        return explained > settings.leastExplained() * variance;
    }

    /** Returns each operation's priority, by Johnson's rule (1954) on the halves of the routes, with a little noise. */
    IntToDoubleFunction priorities(RandomGenerator random) {
        double[] keys = Arrays.stream(shop.firstOperations)
                .mapToDouble(first -> keyOf(first, random))
                .toArray();
        int[] jobs = IntStream.range(0, keys.length)
                .boxed()
                .sorted(Comparator.comparingDouble(job -> keys[job]))
                .mapToInt(job -> shop.firstOperations[job])
                .toArray();
        double[] priority = new double[shop.slots()];
        for (int rank = 0; rank < jobs.length; rank++) {
            int first = jobs[rank];
            double work = workOf(first, first + shop.operationsFrom(first));
            double left = work;
            for (int op = first; shop.isOperation(op); op++) {
                priority[op] = settings.weightOfWorkLeft() * left / work - (double) rank / jobs.length;
                left -= shop.shortestDuration(op);
            }
        }
        return op -> priority[op];
    }

    /** Jobs with a shorter first half go first, the shortest in front. The others follow, the shortest end last. */
    private double keyOf(int first, RandomGenerator random) {
        int steps = shop.operationsFrom(first);
        double early = workOf(first, first + steps / 2) * random.nextGaussian(1, settings.noise());
        double late = workOf(first + steps / 2, first + steps) * random.nextGaussian(1, settings.noise());
        return early < late ? -1 / early : 1 / late;
    }

    private double workOf(int from, int to) {
        return IntStream.range(from, to).map(shop::shortestDuration).sum();
    }
}
