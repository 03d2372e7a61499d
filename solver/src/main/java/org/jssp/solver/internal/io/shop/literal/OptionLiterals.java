package org.jssp.solver.internal.io.shop.literal;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jssp.solver.internal.io.literal.Literal;
import org.jssp.solver.internal.io.shop.NamedOperations;
import org.jssp.solver.internal.io.shop.text.UnsupportedShops;
import org.jssp.solver.internal.io.text.InputException;
import org.jssp.solver.internal.io.text.NumberText;
import org.jssp.solver.internal.io.text.Origin;
import org.jssp.solver.internal.io.text.Reading;
import org.jssp.solver.internal.model.NamedInstance;

/** Reads a flexible shop from lists, in which an operation is a list of its options. */
final class OptionLiterals {
    private final Origin origin;
    private final Reading reading;
    private final NamedOperations operations;

    OptionLiterals(Origin origin, Reading reading) {
        this.origin = origin;
        this.reading = reading;
        operations = new NamedOperations(origin, reading);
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
                .map(Literal::items)
                .flatMap(List::stream)
                .anyMatch(step -> step.depth() > 0 && step.items().size() != 1);
    }

    /** Each option is a pair of a machine and a duration. The other order is taken, with a warning, where only it can be meant. */
    NamedInstance ofPairs(List<Literal> jobs, List<String> jobNames, String name) {
        int side = sideOfMachines(jobs);
        for (Literal job : jobs) {
            int number = newJob(job, jobNames);
            int step = 0;
            for (Literal operation : job.items()) {
                for (Literal pair : pairsOf(operation)) {
                    add(number, step, pair.items().get(side), pair.items().get(1 - side));
                }
                step++;
            }
        }
        return operations.toInstance(0).withName(name);
    }

    private List<Literal> pairsOf(Literal operation) {
        if (operation.items().isEmpty()) {
            throw noOption(operation);
        }
        List<Literal> pairs = operation.depth() == 1 ? List.of(operation) : operation.items();
        for (Literal pair : pairs) {
            if (pair.depth() != 1 || pair.items().size() != 2) {
                throw origin.fault(
                        pair.line(),
                        "the option " + Origin.quote(pair.asCell()) + " is no pair. Give each as (machine, duration)");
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
            reading.warn(origin.doubt(
                    jobs.get(0).line(),
                    -1,
                    "each option is taken for (duration, machine), as only the second numbers can be machines" + fix));
            return 1;
        }
        if (second) {
            reading.warnOfOtherShop(origin.doubt(
                    jobs.get(0).line(),
                    -1,
                    "each option is taken for (machine, duration), but could be (duration, machine)" + fix));
        }
        return 0;
    }

    private boolean hasNames(List<Literal> jobs) {
        return pairsOf(jobs.get(0).items().get(0)).get(0).items().get(1) instanceof Literal.Text text
                && NumberText.decimal(text.value()).isEmpty();
    }

    /** Machines differ within an operation, and their numbers leave no gap. */
    private boolean couldBeMachines(List<Literal> jobs, int side) {
        Set<String> all = new HashSet<>();
        for (Literal job : jobs) {
            for (Literal operation : stepsOf(job)) {
                List<String> machines = pairsOf(operation).stream()
                        .map(pair -> pair.items().get(side).asCell())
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

    /** Takes a list of machines for each step, and for each step one duration or one for each of its machines. */
    NamedInstance ofMatrices(Literal durations, Literal machines, String name) {
        requireSameLength(durations, machines);
        List<Literal> allTimes = durations.items();
        for (Literal job : machines.items()) {
            int number = newJob(job, List.of());
            requireSameLength(allTimes.get(number), job);
            List<Literal> times = allTimes.get(number).items();
            List<Literal> steps = job.items();
            for (int step = 0; step < times.size(); step++) {
                addOptions(number, step, steps.get(step), times.get(step));
            }
        }
        return operations.toInstance(0).withName(name);
    }

    private void addOptions(int job, int step, Literal machines, Literal durations) {
        List<Literal> choices = machines.depth() == 0 ? List.of(machines) : machines.items();
        if (choices.isEmpty()) {
            throw noOption(machines);
        }
        List<Literal> times =
                durations.depth() == 0 ? Collections.nCopies(choices.size(), durations) : durations.items();
        if (times.size() != choices.size()) {
            throw origin.fault(
                    durations.line(),
                    "an operation here has " + choices.size() + " machines, but " + times.size()
                            + " durations. Give one for all, or one for each");
        }
        for (int option = 0; option < choices.size(); option++) {
            add(job, step, choices.get(option), times.get(option));
        }
    }

    private void requireSameLength(Literal durations, Literal machines) {
        if (durations.items().size() != machines.items().size()) {
            throw origin.fault(
                    durations.line(),
                    "this list of durations has " + durations.items().size() + " entries, and its list of machines "
                            + machines.items().size() + ". Give both the same shape");
        }
    }

    private List<Literal> stepsOf(Literal job) {
        if (job.items().isEmpty()) {
            throw origin.fault(job.line(), "this job has no operation. Give it one, or remove it");
        }
        return job.items();
    }

    private int newJob(Literal job, List<String> names) {
        stepsOf(job);
        int number = operations.jobs.all().size();
        return operations.newJob(names.isEmpty() ? Integer.toString(number + 1) : names.get(number), job.line(), -1);
    }

    private void add(int job, int step, Literal machine, Literal duration) {
        String label = machine.asCell().strip();
        if (label.isEmpty() || label.matches("-\\d+|\\d+\\.\\d+")) {
            throw origin.fault(
                    machine.line(), Origin.quote(label) + " is no machine. Give a name, or a whole number from 0 up");
        }
        double time = NumberText.decimal(duration.asCell())
                .orElseThrow(() -> origin.fault(
                        duration.line(), "the duration " + Origin.quote(duration.asCell()) + " is not a number"));
        operations.table.add(duration.line(), -1, job, step, operations.machine(label, machine.line(), -1), time);
    }

    private InputException noOption(Literal operation) {
        return origin.fault(operation.line(), UnsupportedShops.NO_OPTION);
    }
}
