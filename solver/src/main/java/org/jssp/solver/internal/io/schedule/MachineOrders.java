package org.jssp.solver.internal.io.schedule;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jssp.solver.Instance;
import org.jssp.solver.internal.io.text.Labels;
import org.jssp.solver.internal.io.text.Origin;
import org.jssp.solver.internal.model.NamedInstance;
import org.jssp.solver.internal.model.Operation;

/** Reads, for each machine, the order of its jobs or operations. Those of zero duration may be left out, as they need no machine. */
final class MachineOrders {
    private final Instance instance;
    private final List<Operation> all;
    private final List<List<Operation>> byMachine = new ArrayList<>();

    MachineOrders(Instance instance) {
        this.instance = instance;
        all = Operation.allOf(instance);
        for (int machine = 0; machine < instance.machines(); machine++) {
            byMachine.add(new ArrayList<>());
        }
        all.forEach(operation -> byMachine.get(operation.machine(instance)).add(operation));
    }

    /** Takes a row for each machine, in the order of their numbers. An empty row is a machine that no job uses. */
    static Optional<CheckedSchedule> ofNumbers(List<double[]> allRows, NamedInstance shop, Origin origin) {
        List<double[]> rows = allRows.stream().filter(row -> row.length > 0).toList();
        if (rows.isEmpty() || rows.size() > shop.instance().machines()) {
            return Optional.empty();
        }
        MachineOrders orders = new MachineOrders(shop.instance());
        for (Numbering numbering : Numbering.allFor(shop)) {
            List<int[]> indexes = rows.stream()
                    .map(numbering::indexes)
                    .flatMap(Optional::stream)
                    .toList();
            if (indexes.size() < rows.size()) {
                continue;
            }
            Optional<List<Operation>> sequence =
                    numbering.isOfOperations() ? orders.ofOperations(indexes) : orders.ofJobs(indexes, shop, origin);
            if (sequence.isPresent()) {
                return Optional.of(CheckedSchedule.ofSequence(
                        "machine orders, with " + numbering.description(), shop, sequence.get()));
            }
        }
        return Optional.empty();
    }

    private Optional<List<Operation>> ofOperations(List<int[]> rows) {
        List<Operation> sequence = new ArrayList<>();
        Set<Integer> machines = new HashSet<>();
        for (int[] row : rows) {
            List<Operation> operations = Arrays.stream(row).mapToObj(all::get).toList();
            int machine = operations.get(0).machine(instance);
            if (!machines.add(machine)
                    || operations.stream().anyMatch(operation -> operation.machine(instance) != machine)) {
                return Optional.empty();
            }
            sequence.addAll(operations);
        }
        return Optional.of(sequence).filter(this::isComplete);
    }

    boolean isComplete(List<Operation> sequence) {
        Set<Operation> listed = new HashSet<>(sequence);
        return listed.size() == sequence.size()
                && all.stream().allMatch(operation -> listed.contains(operation) || operation.duration(instance) == 0);
    }

    private Optional<List<Operation>> ofJobs(List<int[]> rows, NamedInstance shop, Origin origin) {
        List<String> names = shop.machineNames();
        boolean areNumbered =
                names.stream().allMatch(name -> Labels.numberIn(name).isPresent());
        List<Integer> machines = IntStream.range(0, names.size())
                .boxed()
                .filter(machine -> rows.size() == names.size() || isBusy(machine))
                .sorted(Comparator.comparingInt(machine ->
                        areNumbered ? Labels.numberIn(names.get(machine)).orElseThrow() : machine))
                .toList();
        List<Operation> sequence = new ArrayList<>();
        for (int row = 0; row < rows.size() && machines.size() == rows.size(); row++) {
            onMachine(machines.get(row), rows.get(row)).ifPresent(sequence::addAll);
        }
        if (sequence.isEmpty()
                || !isComplete(sequence)
                || sequence.size() != rows.stream().mapToInt(row -> row.length).sum()) {
            return Optional.empty();
        }
        if (!areNumbered && names.size() > 1) {
            throw origin.fault(
                    0,
                    "the rows seem to be machine orders, but the instance's machines have no numbers to tell which is which. Begin each row with its machine, as in '"
                            + names.get(0) + ": 1 2 3'");
        }
        return Optional.of(sequence);
    }

    private boolean isBusy(int machine) {
        return byMachine.get(machine).stream().anyMatch(operation -> operation.duration(instance) > 0);
    }

    /** A job's k-th mention is its k-th visit. Returns nothing unless the jobs are just those that visit the machine. */
    Optional<List<Operation>> onMachine(int machine, int[] jobs) {
        List<Operation> visits = byMachine.get(machine);
        Map<Integer, Deque<Operation>> byJob = new HashMap<>();
        int expected = 0;
        for (Operation visit : visits) {
            if (jobs.length == visits.size() || visit.duration(instance) > 0) {
                byJob.computeIfAbsent(visit.job(), unused -> new ArrayDeque<>(2))
                        .add(visit);
                expected++;
            }
        }
        List<Operation> order = new ArrayList<>();
        for (int job : jobs) {
            Deque<Operation> left = byJob.get(job);
            if (left == null || left.isEmpty()) {
                return Optional.empty();
            }
            order.add(left.remove());
        }
        return order.size() == expected ? Optional.of(order) : Optional.empty();
    }
}
