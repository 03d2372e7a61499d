package org.jssp.bench;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.LongToDoubleFunction;
import java.util.random.RandomGenerator;
import org.jssp.solver.Algorithm;
import org.jssp.solver.Instance;
import org.jssp.solver.RunContext;
import org.jssp.solver.internal.memetic.MemeticSearch;
import org.jssp.solver.internal.tabu.TabuSearch;

/** Takes a seed, and gives the seconds of a run on a random square shop. It uses only classes that every release has. */
public record TimedSearch(String algorithm, int size) implements LongToDoubleFunction {
    private static final long MOVES = 100_000;

    private record BareContext(RandomGenerator random) implements RunContext {
        @Override
        public boolean shouldStop() {
            return false;
        }

        @Override
        public Optional<Duration> timeLimit() {
            return Optional.empty();
        }

        @Override
        public OptionalInt target() {
            return OptionalInt.empty();
        }

        @Override
        public void progress(long evaluations, int bestMakespan) {}

        @Override
        public void record(String series, double value) {}
    }

    @Override
    public double applyAsDouble(long seed) {
        Algorithm search = algorithm.equals("tabu") ? new TabuSearch(MOVES) : new MemeticSearch(MOVES);
        Instance shop = RandomShops.of(size, size);
        long start = System.nanoTime();
        search.solve(shop, new BareContext(new SplittableRandom(seed)));
        return (System.nanoTime() - start) / 1e9;
    }
}
