package org.jssp.solver.internal.io.schedule;

import static java.util.stream.Collectors.toSet;
import static org.jssp.solver.internal.io.text.Origin.quote;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jssp.solver.Instance;
import org.jssp.solver.Schedule;
import org.jssp.solver.internal.io.text.InputException;
import org.jssp.solver.internal.io.text.Labels;
import org.jssp.solver.internal.io.text.NumberText;
import org.jssp.solver.internal.io.text.Origin;
import org.jssp.solver.internal.model.NamedInstance;
import org.jssp.solver.internal.model.Operation;
import org.jssp.solver.internal.model.OperationOrders;
import org.jssp.solver.internal.model.StepOptions;

/** Reads the order of each machine, or one sequence for all. Its entries are jobs, or the numbers of operations. */
record MachineOrders(NamedInstance shop, Origin origin) {
    /** The entries of one machine, in their order. */
    record Order(int line, String machine, List<String> entries) {}

    /** Takes orders that name their machines. Several for one machine follow each other. */
    CheckedSchedule ofNamedMachines(List<Order> orders, String layout) {
        Instance instance = shop.instance();
        if (instance.isFlexible()) {
            throw OperationClaims.machinesMissing(origin);
        }
        Labels machines = Labels.matching(
                shop.machineNames(), orders.stream().map(Order::machine).collect(toSet()));
        Labels jobs = jobsOf(
                shop, orders.stream().flatMap(order -> order.entries.stream()).collect(toSet()));
        Map<Integer, List<Order>> byMachine = new LinkedHashMap<>();
        orders.forEach(order -> byMachine
                .computeIfAbsent(indexOf("machine", order.machine, machines, order), unused -> new ArrayList<>())
                .add(order));
        OperationOrders operations = new OperationOrders(Schedule.of(instance, StepOptions.zeros(instance)));
        List<Operation> sequence = new ArrayList<>();
        byMachine.forEach((machine, own) -> {
            int[] indexes = own.stream()
                    .flatMapToInt(order -> order.entries.stream().mapToInt(job -> indexOf("job", job, jobs, order)))
                    .toArray();
            String mismatch = "the jobs of machine " + own.get(0).machine
                    + " are not those that the instance gives it. Name each once for each visit";
            sequence.addAll(ifValid(() -> operations.onMachine(machine, indexes))
                    .orElseThrow(() -> origin.fault(own.get(0).line, mismatch)));
        });
        if (!byMachine.keySet().containsAll(busyMachines())) {
            throw origin.fault(
                    0,
                    "has orders for " + byMachine.size() + " of " + instance.machines()
                            + " machines. Give one for each");
        }
        return CheckedSchedule.ofSequence(layout, shop, sequence);
    }

    private int indexOf(String kind, String label, Labels labels, Order order) {
        String unknown = "the instance has no " + kind + " %s. Use its own labels";
        return labels.indexOf(label).orElseThrow(() -> origin.fault(order.line, unknown.formatted(quote(label))));
    }

    /** Jobs that have names in the instance may be numbered in the order in which it has them. */
    static Labels jobsOf(NamedInstance shop, Set<String> labels) {
        Labels byName = Labels.matching(shop.jobNames(), labels);
        boolean countsFromZero =
                labels.stream().anyMatch(label -> Labels.numberIn(label).orElse(-1) == 0);
        Labels byPlace = Labels.byPlace(shop.instance().jobs(), countsFromZero ? 0 : 1);
        boolean areNumbers = labels.stream().allMatch(NumberText::isPlain) && byPlace.unknownAmong(labels) == 0;
        return byName.unknownAmong(labels) == labels.size() || (areNumbers && byName.unknownAmong(labels) > 0)
                ? byPlace
                : byName;
    }

    /** Takes a row for each machine, in the order of their numbers. Machines without work all have one, or none has. */
    Optional<CheckedSchedule> ofRows(List<List<String>> allRows) {
        List<List<String>> rows = allRows.stream().filter(row -> !row.isEmpty()).toList();
        List<String> names = shop.machineNames();
        List<Integer> machines = new ArrayList<>(shop.machinesInOrder());
        if (rows.size() != names.size()) {
            machines.retainAll(busyMachines());
        }
        List<Order> orders = IntStream.range(0, machines.size() == rows.size() ? rows.size() : 0)
                .mapToObj(row -> new Order(0, names.get(machines.get(row)), rows.get(row)))
                .toList();
        if (rows.isEmpty() || rows.size() > names.size()) {
            return Optional.empty();
        }
        CheckedSchedule checked;
        try {
            checked = ofNamedMachines(orders, "machine orders, with " + jobsFrom(rows));
        } catch (InputException noJobs) {
            return operationsIn(rows)
                    .filter(this::keepsMachinesApart)
                    .map(found -> ofOperations("machine orders, with ", found, rows));
        }
        if (names.size() > 1 && !names.stream().map(Labels::numberIn).allMatch(OptionalInt::isPresent)) {
            throw origin.fault(
                    0,
                    "the rows seem to be machine orders, but the instance's machines have no numbers to tell which is "
                            + "which. Begin each row with its machine, as in '" + names.get(0) + ": 1 2 3'");
        }
        return Optional.of(checked);
    }

    /** Takes one list, in which each job stands once for each of its operations, or each operation once. */
    Optional<CheckedSchedule> ofSequence(List<String> entries) {
        if (entries.size() != shop.instance().operations()) {
            return Optional.empty();
        }
        Labels jobs = jobsOf(shop, Set.copyOf(entries));
        int[] indexes = entries.stream()
                .mapToInt(entry -> jobs.indexOf(entry).orElse(-1))
                .toArray();
        Optional<List<Operation>> sequence = ifValid(() -> OperationOrders.ofJobSequence(shop.instance(), indexes));
        if (sequence.isPresent() && shop.instance().isFlexible()) {
            throw OperationClaims.machinesMissing(origin);
        }
        return sequence.map(
                        found -> CheckedSchedule.ofSequence("a sequence of " + jobsFrom(List.of(entries)), shop, found))
                .or(() -> operationsIn(List.of(entries))
                        .map(found -> ofOperations("a sequence of ", found, List.of(entries))));
    }

    /** Takes a flexible shop's orders as JSPLib keeps them. A machine that no operation can use may have a row too. */
    CheckedSchedule ofFlexibleRows(List<List<String>> rows, List<Integer> lines) {
        List<List<Operation>> operations = operationsIn(rows)
                .filter(found -> found.stream().mapToInt(List::size).sum()
                        == shop.instance().operations())
                .orElseThrow(() -> OperationClaims.machinesMissing(origin));
        List<String> names = shop.machineNames();
        if (rows.size() < names.size()
                || (rows.size() > names.size() && !names.stream().allMatch(NumberText::isPlain))) {
            String fix = "Give a list for each, in JSON an empty one for an idle machine";
            throw origin.fault(0, "has orders for " + rows.size() + " of " + names.size() + " machines. " + fix);
        }
        List<Integer> inOrder = shop.machinesInOrder();
        OperationClaims claims = new OperationClaims(shop, origin);
        for (int row = 0; row < rows.size(); row++) {
            String name = rows.size() == names.size()
                    ? names.get(inOrder.get(row))
                    : String.valueOf(row + (names.contains("0") ? 0 : 1));
            Optional<Integer> machine = Optional.of(names.indexOf(name)).filter(index -> index >= 0);
            for (Operation operation : operations.get(row)) {
                claims.checkMachine(
                        lines.get(row), operation, machine.isPresent() ? name : "of row " + (row + 1), machine);
            }
        }
        return claims.checkSchedule(
                "machine orders",
                classic -> new MachineOrders(classic, origin).ofOperations("machine orders, with ", operations, rows));
    }

    private CheckedSchedule ofOperations(String layout, List<List<Operation>> operations, List<List<String>> rows) {
        return CheckedSchedule.ofSequence(
                layout + "operations from " + (hasZero(rows) ? 0 : 1),
                shop,
                operations.stream().flatMap(List::stream).toList());
    }

    /** Returns nothing unless each operation stands once. Those of zero duration may be left out. */
    private Optional<List<List<Operation>>> operationsIn(List<List<String>> rows) {
        List<Operation> all = Operation.allOf(shop.instance());
        for (int first : List.of(0, 1)) {
            BitSet listed = new BitSet();
            rows.forEach(row -> row.stream()
                    .mapToInt(entry -> NumberText.plainValue(entry) - first)
                    .filter(index -> index >= 0 && index < all.size())
                    .forEach(listed::set));
            boolean isComplete = IntStream.range(0, all.size())
                    .allMatch(index -> listed.get(index) || all.get(index).duration(shop.instance()) == 0);
            if (isComplete
                    && !listed.isEmpty()
                    && listed.cardinality()
                            == rows.stream().mapToInt(List::size).sum()) {
                return Optional.of(rows.stream()
                        .map(row -> row.stream()
                                .map(entry -> all.get(Integer.parseInt(entry) - first))
                                .toList())
                        .toList());
            }
        }
        return Optional.empty();
    }

    private boolean keepsMachinesApart(List<List<Operation>> rows) {
        List<Integer> machines = rows.stream()
                .flatMap(row -> row.stream()
                        .map(operation -> operation.machine(shop.instance()))
                        .distinct())
                .toList();
        return machines.size() == rows.size() && Set.copyOf(machines).size() == rows.size();
    }

    private String jobsFrom(List<List<String>> rows) {
        return hasZero(rows)
                ? "jobs from 0"
                : rows.stream().anyMatch(row -> row.contains("1")) ? "jobs from 1" : "jobs by their names";
    }

    private static boolean hasZero(List<List<String>> rows) {
        return rows.stream().anyMatch(row -> row.contains("0"));
    }

    /** Returns the machines that have an operation which takes time. */
    private Set<Integer> busyMachines() {
        return Operation.allOf(shop.instance()).stream()
                .filter(operation -> operation.duration(shop.instance()) > 0)
                .map(operation -> operation.machine(shop.instance()))
                .collect(toSet());
    }

    private static Optional<List<Operation>> ifValid(Supplier<List<Operation>> operations) {
        try {
            return Optional.of(operations.get());
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }
}
