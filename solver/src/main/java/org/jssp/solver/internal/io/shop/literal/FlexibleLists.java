package org.jssp.solver.internal.io.shop.literal;

import static org.jssp.solver.internal.io.text.Origin.quote;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jssp.solver.internal.io.literal.Literal;
import org.jssp.solver.internal.io.shop.NamedShopBuilder;
import org.jssp.solver.internal.io.text.NumberText;
import org.jssp.solver.internal.io.text.Reading;
import org.jssp.solver.internal.model.NamedInstance;

/** Reads a flexible shop from lists, in which an operation is a list of its options. */
final class FlexibleLists {
    static final String NO_OPTION = "an operation here has no machine that can do it. Give it at least one";
    private final Reading reading;
    private final NamedShopBuilder builder;

    FlexibleLists(Reading reading) {
        this.reading = reading;
        builder = new NamedShopBuilder(reading);
    }

    /** Tells whether some job has a step that is a list of lists. */
    static boolean areIn(List<Literal> jobs) {
        return jobs.stream()
                .anyMatch(job -> job instanceof Literal.Items steps
                        && steps.items().stream().anyMatch(step -> step.depth() > 1));
    }

    /** Tells whether a matrix of machines has a list in some place, other than one of a single machine. */
    static boolean areInMatrix(Literal machines) {
        return machines.items().stream()
                .filter(Literal.Items.class::isInstance)
                .flatMap(job -> job.items().stream())
                .anyMatch(step -> step.depth() > 0 && step.size() != 1);
    }

    /** Reads options as (machine, duration), or with a warning as (duration, machine) if only that can be meant. */
    NamedInstance ofPairs(List<Literal> jobs, List<String> jobNames) {
        return read(jobs, jobNames, sideOfMachines(jobs));
    }

    private NamedInstance read(List<Literal> jobs, List<String> jobNames, int side) {
        for (Literal job : jobs) {
            int number = builder.newJob(
                    jobNames.isEmpty() ? "" : jobNames.get(builder.jobs.all().size()), job.line(), -1);
            int step = 0;
            for (Literal operation : stepsOf(job)) {
                for (Literal pair : pairsOf(operation)) {
                    add(number, step, pair.get(side), pair.get(1 - side));
                }
                step++;
            }
        }
        return builder.build(0);
    }

    private List<Literal> pairsOf(Literal operation) {
        if (operation.items().isEmpty()) {
            throw reading.fault(operation.line(), NO_OPTION);
        }
        List<Literal> pairs = operation.depth() == 1 ? List.of(operation) : operation.items();
        for (Literal pair : pairs) {
            if (pair.depth() != 1 || pair.size() != 2) {
                throw NestedLists.noPair("option", pair, reading);
            }
        }
        return pairs;
    }

    private int sideOfMachines(List<Literal> jobs) {
        if (reading.options().format() != null) {
            return 0;
        }
        boolean first = couldBeMachines(jobs, 0);
        boolean second = couldBeMachines(jobs, 1);
        if (second && hasNames(jobs)) {
            return 1;
        }
        String fix = ". To settle it, write (machine, duration) and set 'format: json'";
        if (second && !first) {
            String guess = "each option is taken for (duration, machine), as only the second numbers can be machines";
            reading.warn(jobs.get(0).line(), guess + fix);
            return 1;
        }
        if (second) {
            String guess = "each option is taken for (machine, duration), but could be (duration, machine)";
            reading.warnOfOtherShop(jobs.get(0).line(), guess + fix);
        }
        return 0;
    }

    private boolean hasNames(List<Literal> jobs) {
        return pairsOf(jobs.get(0).get(0)).get(0).get(1) instanceof Literal.Text text
                && NumberText.decimal(text.value()).isEmpty();
    }

    /** Machines differ within an operation, and their numbers leave no gap. */
    private boolean couldBeMachines(List<Literal> jobs, int side) {
        Set<String> all = new HashSet<>();
        for (Literal job : jobs) {
            for (Literal operation : stepsOf(job)) {
                List<String> machines = pairsOf(operation).stream()
                        .map(pair -> pair.get(side).asCell())
                        .toList();
                if (Set.copyOf(machines).size() < machines.size()) {
                    return false;
                }
                all.addAll(machines);
            }
        }
        return all.stream()
                .allMatch(machine -> NumberText.decimal(machine).isEmpty()
                        || (NumberText.isPlain(machine) && NumberText.plainValue(machine) <= all.size()));
    }

    /** Reads a list of machines for each step, with one duration for all of them, or one for each. */
    NamedInstance ofMatrices(Literal machines, Literal durations) {
        return read(zip(machines, durations, reading).items(), List.of(), 0);
    }

    /** Returns lists of the shape of the machines, with a pair of machine and duration in the place of each. */
    static Literal zip(Literal machines, Literal durations, Reading reading) {
        if (machines.depth() == 0 && durations.depth() == 0) {
            return new Literal.Items(durations.line(), List.of(machines, durations));
        }
        List<Literal> left = machines.depth() == 0 ? List.of(machines) : machines.items();
        List<Literal> right = durations.depth() == 0 ? Collections.nCopies(left.size(), durations) : durations.items();
        if (left.size() != right.size()) {
            throw reading.fault(
                    durations.line(),
                    "this list of durations has " + right.size() + " entries, and its list of machines " + left.size()
                            + ". Give both the same shape");
        }
        return new Literal.Items(
                machines.line(),
                IntStream.range(0, left.size())
                        .mapToObj(i -> zip(left.get(i), right.get(i), reading))
                        .toList());
    }

    private List<Literal> stepsOf(Literal job) {
        if (job.items().isEmpty()) {
            throw reading.fault(job.line(), "this job has no operation. Give it one, or remove it");
        }
        return job.items();
    }

    private void add(int job, int step, Literal machine, Literal duration) {
        String label = machine.asCell().strip();
        if (label.isEmpty() || label.matches("-\\d+|\\d+\\.\\d+")) {
            throw reading.fault(
                    machine.line(), quote(label) + " is no machine. Give a name, or a whole number from 0 up");
        }
        double time = NumberText.decimal(duration.asCell())
                .orElseThrow(() -> reading.fault(
                        duration.line(), "the duration " + quote(duration.asCell()) + " is not a number"));
        builder.add(duration.line(), -1, job, step, label, time);
    }
}
