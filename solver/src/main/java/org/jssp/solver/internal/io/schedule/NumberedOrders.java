package org.jssp.solver.internal.io.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jssp.solver.Instance;
import org.jssp.solver.Schedule;
import org.jssp.solver.internal.io.text.Labels;
import org.jssp.solver.internal.io.text.NumberText;
import org.jssp.solver.internal.io.text.Origin;
import org.jssp.solver.internal.model.NamedInstance;
import org.jssp.solver.internal.model.Operation;
import org.jssp.solver.internal.model.OperationOrders;
import org.jssp.solver.internal.model.StepOptions;

/** Reads numbers of jobs or operations as machine orders, or as one sequence for all machines. */
record NumberedOrders(NamedInstance shop, Origin origin) {
    /** Turns rows of indexes into operations, or returns nothing if they do not fit the shop. */
    private interface Decoder extends Function<int[][], Optional<List<Operation>>> {}

    /** Reads a row for each machine. Empty rows are skipped, and operations of zero duration may be left out. */
    Optional<CheckedSchedule> asMachineOrders(List<double[]> allRows) {
        List<double[]> rows = allRows.stream().filter(row -> row.length > 0).toList();
        if (rows.isEmpty() || rows.size() > shop.instance().machines()) {
            return Optional.empty();
        }
        return read("machine orders, with ", rows, this::jobsByMachine, this::operationsByMachine);
    }

    Optional<CheckedSchedule> asSequence(double[] numbers) {
        if (numbers.length != shop.instance().operations()) {
            return Optional.empty();
        }
        Decoder ofJobs = rows -> ifValid(() -> OperationOrders.ofJobSequence(shop.instance(), rows[0]));
        return read("a sequence of ", List.of(numbers), ofJobs, this::eachOperationOnce);
    }

    /** Reads the rows in the first numbering that fits them. */
    private Optional<CheckedSchedule> read(String layout, List<double[]> rows, Decoder ofJobs, Decoder ofOperations) {
        for (Numbering numbering : Numbering.allFor(shop)) {
            Decoder decoder = numbering.isOfOperations() ? ofOperations : ofJobs;
            Optional<List<Operation>> sequence = numbering.indexes(rows).flatMap(decoder);
            if (sequence.isPresent()) {
                return Optional.of(CheckedSchedule.ofSequence(layout + numbering.description(), shop, sequence.get()));
            }
        }
        return Optional.empty();
    }

    private Optional<List<Operation>> eachOperationOnce(int[][] rows) {
        List<Operation> all = Operation.allOf(shop.instance());
        List<Operation> sequence = Arrays.stream(rows)
                .flatMapToInt(Arrays::stream)
                .mapToObj(all::get)
                .toList();
        Set<Operation> listed = new HashSet<>(sequence);
        boolean isComplete =
                all.stream().allMatch(step -> listed.contains(step) || step.duration(shop.instance()) == 0);
        return isComplete && listed.size() == sequence.size() ? Optional.of(sequence) : Optional.empty();
    }

    private Optional<List<Operation>> operationsByMachine(int[][] rows) {
        List<Operation> all = Operation.allOf(shop.instance());
        Set<Integer> machines = new HashSet<>();
        for (int[] row : rows) {
            int[] used = Arrays.stream(row)
                    .map(index -> all.get(index).machine(shop.instance()))
                    .distinct()
                    .toArray();
            if (used.length > 1 || !machines.add(used[0])) {
                return Optional.empty();
            }
        }
        return eachOperationOnce(rows);
    }

    /** The rows go by the numbers in the machines' names. Machines without work all have a row, or none has. */
    private Optional<List<Operation>> jobsByMachine(int[][] rows) {
        List<String> names = shop.machineNames();
        boolean areNumbered = names.stream().map(Labels::numberIn).allMatch(OptionalInt::isPresent);
        Set<Integer> busy = busyMachines(shop.instance());
        List<Integer> machines = IntStream.range(0, names.size())
                .boxed()
                .filter(machine -> rows.length == names.size() || busy.contains(machine))
                .sorted(Comparator.comparingInt(machine ->
                        areNumbered ? Labels.numberIn(names.get(machine)).orElseThrow() : machine))
                .toList();
        if (machines.size() != rows.length) {
            return Optional.empty();
        }
        int[][] orders = new int[names.size()][0];
        for (int row = 0; row < rows.length; row++) {
            orders[machines.get(row)] = rows[row];
        }
        Schedule assignment = Schedule.of(shop.instance(), StepOptions.zeros(shop.instance()));
        Optional<List<Operation>> sequence = ifValid(() -> OperationOrders.ofMachineOrders(assignment, orders));
        if (sequence.isPresent() && !areNumbered && names.size() > 1) {
            throw origin.fault(
                    0,
                    "the rows seem to be machine orders, but the instance's machines have no numbers to tell which is "
                            + "which. Begin each row with its machine, as in '" + names.get(0) + ": 1 2 3'");
        }
        return sequence;
    }

    /** Reads a flexible shop's orders as JSPLib keeps them: a row for each machine, with its operations' numbers. */
    CheckedSchedule asFlexibleOrders(List<NumberLayouts.Line> lines) {
        List<Operation> all = Operation.allOf(shop.instance());
        double[] numbers = lines.stream()
                .map(NumberLayouts.Line::unpadded)
                .flatMapToDouble(Arrays::stream)
                .sorted()
                .toArray();
        int first = numbers.length > 0 && numbers[0] == 1 ? 1 : 0;
        if (numbers.length != all.size() || IntStream.range(0, numbers.length).anyMatch(i -> numbers[i] != first + i)) {
            throw OperationClaims.machinesMissing(origin);
        }
        String layout = "machine orders, with operations from " + first;
        List<Optional<Integer>> machines = machinesOfRows(lines.size());
        OperationClaims claims = new OperationClaims(shop, origin);
        List<Operation> sequence = new ArrayList<>();
        for (int row = 0; row < lines.size(); row++) {
            Optional<Integer> machine = machines.get(row);
            String label = machine.map(shop.machineNames()::get).orElse("of row " + (row + 1));
            for (double number : lines.get(row).unpadded()) {
                Operation operation = all.get((int) number - first);
                sequence.add(operation);
                claims.checkMachine(lines.get(row).number(), operation, label, machine);
            }
        }
        return claims.checkSchedule(layout, classic -> CheckedSchedule.ofSequence(layout, classic, sequence));
    }

    /** There may be rows for machines that the file's header counts and no operation can use. */
    private List<Optional<Integer>> machinesOfRows(int rows) {
        List<String> names = shop.machineNames();
        if (rows == names.size()) {
            return shop.machinesInOrder().stream().map(Optional::of).toList();
        }
        if (rows < names.size() || !names.stream().allMatch(NumberText::isPlain)) {
            String fix = "Give a list for each, in JSON an empty one for an idle machine";
            throw origin.fault(0, "has orders for " + rows + " of " + names.size() + " machines. " + fix);
        }
        int first = names.contains("0") ? 0 : 1;
        return IntStream.range(first, first + rows)
                .mapToObj(label -> names.indexOf(Integer.toString(label)))
                .map(machine -> Optional.of(machine).filter(index -> index >= 0))
                .toList();
    }

    /** Returns the machines that have an operation which takes time. */
    static Set<Integer> busyMachines(Instance instance) {
        return Operation.allOf(instance).stream()
                .filter(operation -> operation.duration(instance) > 0)
                .map(operation -> operation.machine(instance))
                .collect(Collectors.toSet());
    }

    /** Returns nothing if {@link OperationOrders} refuses the jobs. */
    static Optional<List<Operation>> ifValid(Supplier<List<Operation>> operations) {
        try {
            return Optional.of(operations.get());
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }
}
