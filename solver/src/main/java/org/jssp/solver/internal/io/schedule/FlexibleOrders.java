package org.jssp.solver.internal.io.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jssp.solver.internal.io.text.NumberText;
import org.jssp.solver.internal.io.text.Origin;
import org.jssp.solver.internal.model.NamedInstance;
import org.jssp.solver.internal.model.Operation;

/** Reads a flexible shop's machine orders, as JSPLib keeps them: a row for each machine, with the numbers of its operations. */
final class FlexibleOrders {
    private FlexibleOrders() {}

    static CheckedSchedule check(List<NumberLayouts.Line> lines, NamedInstance shop, Origin origin) {
        List<Operation> all = Operation.allOf(shop.instance());
        double[] numbers = lines.stream()
                .map(NumberLayouts.Line::unpadded)
                .flatMapToDouble(Arrays::stream)
                .sorted()
                .toArray();
        int first = numbers.length > 0 && numbers[0] == 1 ? 1 : 0;
        if (numbers.length != all.size() || IntStream.range(0, numbers.length).anyMatch(i -> numbers[i] != first + i)) {
            throw FixedMachines.missing(origin);
        }
        String layout = "machine orders, with operations from " + first;
        List<Optional<Integer>> machines = machinesOfRows(lines.size(), shop, origin);
        FixedMachines fixed = new FixedMachines(shop);
        List<Operation> sequence = new ArrayList<>();
        for (int row = 0; row < lines.size(); row++) {
            Optional<Integer> machine = machines.get(row);
            String label = machine.map(shop.machineNames()::get).orElse("of row " + (row + 1));
            for (double number : lines.get(row).unpadded()) {
                Operation operation = all.get((int) number - first);
                sequence.add(operation);
                Optional<String> fault = fixed.put(operation, label, machine);
                if (fault.isPresent()) {
                    return CheckedSchedule.impossible(
                            layout, "on " + origin.nameOfLine(lines.get(row).number()) + ", " + fault.get());
                }
            }
        }
        return fixed.check(classic -> CheckedSchedule.ofSequence(layout, classic, sequence));
    }

    /** There may be rows for machines that the file's header counts and no operation can use. */
    private static List<Optional<Integer>> machinesOfRows(int rows, NamedInstance shop, Origin origin) {
        List<String> names = shop.machineNames();
        if (rows == names.size()) {
            return shop.machinesInOrder().stream().map(Optional::of).toList();
        }
        if (rows < names.size() || !names.stream().allMatch(NumberText::isPlain)) {
            throw origin.fault(
                    0,
                    "has orders for " + rows + " of " + names.size()
                            + " machines. Give a list for each, in JSON an empty one for an idle machine");
        }
        int first = names.contains("0") ? 0 : 1;
        return IntStream.range(first, first + rows)
                .mapToObj(label ->
                        Optional.of(names.indexOf(Integer.toString(label))).filter(machine -> machine >= 0))
                .toList();
    }
}
