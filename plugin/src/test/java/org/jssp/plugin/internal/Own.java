package org.jssp.plugin.internal;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.random.RandomGenerator;
import org.jssp.solver.Algorithm;
import org.jssp.solver.Instance;
import org.jssp.solver.RunContext;
import org.jssp.solver.Schedule;
import org.jssp.solver.Setting;
import org.jssp.solver.ga.Mutation;
import org.jssp.solver.ga.Population;

/** Classes such as users write. */
public final class Own {
    private Own() {}

    /** Runs one operation after another, from the given time on. */
    static Schedule serial(Instance instance, int from) {
        int[][] starts = new int[instance.jobs()][];
        int time = from;
        for (int job = 0; job < starts.length; job++) {
            starts[job] = new int[instance.steps(job)];
            for (int step = 0; step < starts[job].length; step++) {
                starts[job][step] = time;
                time += instance.duration(job, step);
            }
        }
        return Schedule.of(instance, starts);
    }

    /** Its makespan is the total work, plus the delay, plus a random number below the noise. */
    public record Delayed(
            @Setting(byDefault = "0", min = 0) int delay,
            @Setting(byDefault = "1") int noise) implements Algorithm {
        @Override
        public Schedule solve(Instance instance, RunContext context) {
            return serial(instance, delay + context.random().nextInt(noise));
        }
    }

    public enum Fault {
        THROWS,
        OVERLAPS,
        NULL,
        HANGS,
        THIRD_THROWS
    }

    public record Faulty(Fault fault) implements Algorithm {
        private static final AtomicInteger CALLS = new AtomicInteger();

        @Override
        public Schedule solve(Instance instance, RunContext context) {
            if (fault == Fault.THROWS || (fault == Fault.THIRD_THROWS && CALLS.incrementAndGet() == 3)) {
                throw new IllegalStateException("out of ideas");
            }
            while (fault == Fault.HANGS && !Thread.interrupted()) {
                LockSupport.park();
            }
            return fault == Fault.NULL
                    ? null
                    : fault == Fault.OVERLAPS ? Schedule.of(instance, new int[][] {{0}, {0}}) : serial(instance, 0);
        }
    }

    /** Has setters of many types, and refuses to serve two runs. */
    public static final class Bean implements Algorithm {
        private int depth = 7;
        private List<Double> weights = List.of(0.5);
        private Map<String, Integer> extra = Map.of();
        private Duration pause = Duration.ZERO;
        private Optional<Delayed> inner = Optional.empty();
        private boolean used;

        public void setDepth(int depth) {
            this.depth = depth;
        }

        public void setWeights(List<Double> weights) {
            this.weights = weights;
        }

        public void setExtra(Map<String, Integer> extra) {
            this.extra = extra;
        }

        public void setPause(Duration pause) {
            this.pause = pause;
        }

        public void setInner(Optional<Delayed> inner) {
            this.inner = inner;
        }

        @Override
        public Schedule solve(Instance instance, RunContext context) {
            if (used) {
                throw new IllegalStateException("used twice");
            }
            used = true;
            return serial(
                    instance,
                    depth
                            + weights.size()
                            + extra.getOrDefault("a", 0)
                            + (int) pause.toSeconds()
                            + inner.map(Delayed::delay).orElse(0));
        }
    }

    public record StrayMutation(@Setting(byDefault = "0") int allele) implements Mutation {
        @Override
        public void mutate(int[] strand, Population population, RandomGenerator random) {
            strand[0] = allele;
        }
    }
}
