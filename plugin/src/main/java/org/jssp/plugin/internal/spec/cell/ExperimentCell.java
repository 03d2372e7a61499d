package org.jssp.plugin.internal.spec.cell;

import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.spec.algorithm.AlgorithmKind;
import org.jssp.plugin.internal.spec.algorithm.AlgorithmVariant;
import org.jssp.plugin.internal.spec.algorithm.ExternalSettings;
import org.jssp.plugin.internal.spec.benchmark.BenchmarkInstance;
import org.jssp.plugin.internal.support.Json;
import org.jssp.plugin.internal.support.Phrases;
import org.jssp.solver.internal.run.BudgetFiller;
import org.jssp.solver.internal.run.ResourceEstimates;
import org.jssp.solver.internal.run.RunLimit;
import org.jssp.solver.internal.run.Seeds;

/**
 * The runs of one algorithm on one instance.
 *
 * @param schedules a file for each run, if the runs were made elsewhere
 */
public record ExperimentCell(
        BenchmarkInstance benchmark,
        AlgorithmVariant variant,
        int runs,
        long specSeed,
        RunBudget budget,
        List<ScheduleSource> schedules) {
    public ExperimentCell(
            BenchmarkInstance benchmark, AlgorithmVariant variant, int runs, long specSeed, RunBudget budget) {
        this(benchmark, variant, runs, specSeed, budget, List.of());
    }

    public boolean isImported() {
        return variant.kind() == AlgorithmKind.SCHEDULES;
    }

    public CellId id() {
        return new CellId(benchmark.name(), label());
    }

    /** Within an experiment the id tells cells apart, and it is far cheaper to hash than the settings. */
    @Override
    public int hashCode() {
        return 31 * benchmark.name().hashCode()
                + variant.algorithmName().hashCode()
                + variant.axes().hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ExperimentCell that
                && benchmark.equals(that.benchmark)
                && variant.equals(that.variant)
                && runs == that.runs
                && specSeed == that.specSeed
                && budget.equals(that.budget);
    }

    public String label() {
        return variant.label();
    }

    /** Returns the seed of a run, counted from 1. */
    public long seed(int run) {
        return Seeds.of(specSeed, benchmark.digest(), run);
    }

    public OptionalInt target() {
        return variant.target().makespanGiven(benchmark.bestKnown(), benchmark.scale());
    }

    /** Fetches nothing. */
    public boolean isTimed() {
        return variant.timeLimit() != null || budget.hasTime();
    }

    /** The algorithm's own limit overrides the budget's. */
    public Optional<Duration> timeLimit() {
        return Optional.ofNullable(variant.timeLimit()).or(() -> budget.timeOn(benchmark));
    }

    /** Returns what ends a run. The algorithm's own count of moves or generations may end it sooner. */
    public List<RunLimit> limits() {
        List<RunLimit> limits = new ArrayList<>(budget.countedLimits());
        timeLimit().ifPresent(time -> limits.add(new RunLimit.Time(time)));
        target().ifPresent(makespan -> limits.add(new RunLimit.TargetMakespan(makespan)));
        return limits;
    }

    /** Returns what the algorithm can say of its needs. A user's class says nothing. */
    public Optional<ResourceEstimates> estimates() {
        return Optional.ofNullable(variant.estimates());
    }

    /** Returns every setting in force, with those that follow from the instance. */
    public ObjectNode parameters() {
        ObjectNode all = variant.parameters().deepCopy();
        ResourceEstimates estimates = variant.estimates();
        if (budget.isGiven()) {
            addBudget(all);
        } else if (estimates != null && !isTimed()) {
            Map<String, Long> implied = estimates.impliedSettings(benchmark.instance());
            implied.forEach((key, value) -> all.putIfAbsent(key, new DecimalNode(BigDecimal.valueOf(value))));
        }
        return all;
    }

    /** A user's class may have a setting named {@code budget}, which then keeps its place. */
    private void addBudget(ObjectNode parameters) {
        if (variant.estimates() instanceof BudgetFiller filler) {
            filler.countsUnder(limits(), Json.keysOf(variant.given()))
                    .forEach((key, count) -> count.ifPresentOrElse(
                            known -> parameters.put(key, BigDecimal.valueOf(known)), () -> parameters.remove(key)));
        }
        parameters.putIfAbsent("budget", budgetInForce());
    }

    /** Returns the limits of a run under a budget, as a spec would give them. */
    public ObjectNode budgetInForce() {
        ObjectNode limits = Json.object();
        timeLimit().ifPresent(time -> limits.put("time", Phrases.asInSpec(time)));
        if (budget.evaluations() > 0) {
            limits.put("evaluations", budget.evaluations());
        }
        if (budget.stagnation() > 0) {
            limits.put("stagnation", budget.stagnation());
        }
        return limits;
    }

    /** Returns why the algorithm cannot be given the instance, if so. */
    public Optional<String> mismatch() {
        boolean isBeyondBudget = isImported()
                ? budget.isGiven()
                : budget.isCounted() && !variant.kind().canCountEvaluations();
        if (isBeyondBudget) {
            String reason = isImported()
                    ? "its schedules were made elsewhere"
                    : "it counts no evaluations, and takes only a time";
            return Optional.of("'" + variant.algorithmName() + "' cannot honour the budget, as " + reason
                    + ". List the instances in two benchmarks, each with its own 'only' and 'budget'");
        }
        if (variant.kind() == AlgorithmKind.COMMAND) {
            return placeholderWithoutValue();
        }
        if (!benchmark.isFlexible() || variant.handlesFlexibleShops()) {
            return Optional.empty();
        }
        return Optional.of(
                benchmark.name() + " is a flexible shop, and the algorithm '" + variant.algorithmName()
                        + "' does not handle those. Let it choose among each step's options and return true from handlesFlexibleShops(), or give it classic shops alone");
    }

    /** A benchmark may give a limit that the algorithm itself lacks, so only a cell can tell. */
    private Optional<String> placeholderWithoutValue() {
        List<String> used = new ExternalSettings(variant.given()).placeholders();
        Map<String, Boolean> inBudget = Map.of("timeLimit", budget.hasTime(), "evaluations", budget.evaluations() > 0);
        return Stream.of("timeLimit", "target", "evaluations")
                .filter(limit ->
                        used.contains(limit) && !variant.given().has(limit) && !inBudget.getOrDefault(limit, false))
                .findFirst()
                .map(limit -> "the command of '" + variant.algorithmName() + "' has {" + limit
                        + "}, which has no value here. Give the algorithm '" + limit + ":'"
                        + (inBudget.containsKey(limit) ? ", or the spec a 'budget'" : ""));
    }

    public ExperimentCell withVariant(AlgorithmVariant other) {
        return new ExperimentCell(benchmark, other, runs, specSeed, budget);
    }
}
