package org.jssp.solver.internal.io.schedule;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jssp.solver.internal.io.text.Labels;
import org.jssp.solver.internal.io.text.Origin;
import org.jssp.solver.internal.model.NamedInstance;
import org.jssp.solver.internal.model.Operation;

/** Checks machine orders in which both machines and jobs have labels. */
final class NamedOrders {
    /** A job's place on a machine. Those of one machine come in their order. */
    record Entry(int line, String machine, String job) {}

    private NamedOrders() {}

    static CheckedSchedule check(List<Entry> entries, String layout, NamedInstance shop, Origin origin) {
        if (shop.instance().isFlexible()) {
            throw FixedMachines.missing(origin);
        }
        Labels machines = Labels.matching(
                shop.machineNames(), entries.stream().map(Entry::machine).collect(Collectors.toSet()));
        Labels jobs = jobsOf(shop, entries.stream().map(Entry::job).collect(Collectors.toSet()));
        Map<Integer, List<Entry>> byMachine = new LinkedHashMap<>();
        for (Entry entry : entries) {
            int machine = machines.indexOf(entry.machine)
                    .orElseThrow(() -> origin.fault(
                            entry.line,
                            "the instance has no machine " + Origin.quote(entry.machine) + ". Use its own labels"));
            byMachine.computeIfAbsent(machine, unused -> new ArrayList<>()).add(entry);
        }
        MachineOrders orders = new MachineOrders(shop.instance());
        List<Operation> sequence = new ArrayList<>();
        byMachine.forEach((machine, own) -> {
            int[] indexes = own.stream()
                    .mapToInt(entry -> jobs.indexOf(entry.job)
                            .orElseThrow(() -> origin.fault(
                                    entry.line,
                                    "the instance has no job " + Origin.quote(entry.job) + ". Use its own labels")))
                    .toArray();
            sequence.addAll(orders.onMachine(machine, indexes)
                    .orElseThrow(() -> origin.fault(
                            own.get(0).line,
                            "the jobs of machine " + own.get(0).machine
                                    + " are not those that the instance gives it. Name each once for each visit")));
        });
        if (!orders.isComplete(sequence)) {
            throw origin.fault(
                    0,
                    "has orders for " + byMachine.size() + " of "
                            + shop.instance().machines() + " machines. Give one for each");
        }
        return CheckedSchedule.ofSequence(layout, shop, sequence);
    }

    /** Jobs that have names in the instance may be numbered in the order in which it has them. */
    static Labels jobsOf(NamedInstance shop, Set<String> labels) {
        Labels byName = Labels.matching(shop.jobNames(), labels);
        int count = shop.instance().jobs();
        if (byName.unknownAmong(labels) < labels.size()) {
            return byName;
        }
        return Labels.byPlace(
                count, labels.stream().anyMatch(label -> Labels.numberIn(label).orElse(-1) == 0) ? 0 : 1);
    }
}
