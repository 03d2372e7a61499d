package org.jssp.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.jssp.solver.internal.model.NamedInstance;

/**
 * Makes an {@link Instance} job by job, with names.
 *
 * <pre>{@code
 * Instance shop = Instance.builder()
 *         .job("Door").step("Saw", 30).step("Mill", 20).or("Saw", 45)
 *         .job("Frame").step("Mill", 15)
 *         .build();
 * }</pre>
 */
public final class InstanceBuilder {
    private record Option(int machine, int duration) {}

    private final Map<String, List<Map<String, Option>>> jobs = new LinkedHashMap<>();
    private final Map<String, Integer> machines = new LinkedHashMap<>();
    private List<Map<String, Option>> steps = new ArrayList<>();

    InstanceBuilder() {}

    /** Begins a job, whose name must be new. */
    public InstanceBuilder job(String name) {
        Instance.require(!jobs.containsKey(name), "the job '" + name + "' is given twice. Give each its own name");
        steps = new ArrayList<>();
        jobs.put(name, steps);
        return this;
    }

    /** Adds the next step to the last job. */
    public InstanceBuilder step(String machine, int duration) {
        Instance.require(!jobs.isEmpty(), "a step needs a job. Call job(name) first");
        steps.add(new HashMap<>());
        return or(machine, duration);
    }

    /** Lets another machine do the last step. That makes the shop flexible. */
    public InstanceBuilder or(String machine, int duration) {
        Instance.require(!steps.isEmpty(), "an option needs a step. Call step(machine, duration) first");
        Instance.require(duration >= 0, "the duration " + duration + " on '" + machine + "' cannot be negative");
        Option option = new Option(machines.computeIfAbsent(machine, unused -> machines.size()), duration);
        Option earlier = steps.get(steps.size() - 1).putIfAbsent(machine, option);
        Instance.require(earlier == null, "a step has the machine '" + machine + "' twice. Remove one");
        return this;
    }

    /**
     * Returns the shop.
     *
     * @throws IllegalArgumentException as {@link Instance#of(int[][][], int[][][])} does
     */
    public Instance build() {
        jobs.forEach((name, own) -> Instance.require(!own.isEmpty(), "the job '" + name + "' has no step. Add one"));
        NamedInstance numbered = NamedInstance.numbered("", valuesOf(Option::machine), valuesOf(Option::duration));
        List<String> byFirstUse = List.copyOf(machines.keySet());
        List<String> machineNames = numbered.machineNames().stream()
                .map(number -> byFirstUse.get(Integer.parseInt(number)))
                .toList();
        return Instance.of(numbered.withLabels(List.copyOf(jobs.keySet()), machineNames));
    }

    private int[][][] valuesOf(ToIntFunction<Option> value) {
        return jobs.values().stream()
                .map(job -> job.stream()
                        .map(step -> step.values().stream().mapToInt(value).toArray())
                        .toArray(int[][]::new))
                .toArray(int[][][]::new);
    }
}
