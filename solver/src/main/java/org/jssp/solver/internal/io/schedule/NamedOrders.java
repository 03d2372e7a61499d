package org.jssp.solver.internal.io.schedule;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jssp.solver.Instance;
import org.jssp.solver.Schedule;
import org.jssp.solver.internal.io.text.Labels;
import org.jssp.solver.internal.io.text.Origin;
import org.jssp.solver.internal.model.NamedInstance;
import org.jssp.solver.internal.model.Operation;
import org.jssp.solver.internal.model.OperationOrders;
import org.jssp.solver.internal.model.StepOptions;

/** Checks machine orders in which both machines and jobs have labels. */
final class NamedOrders {
    /** A job's place on a machine. The entries of one machine come in their order. */
    record Entry(int line, String machine, String job) {}

    private NamedOrders() {}

    static CheckedSchedule check(List<Entry> entries, String layout, NamedInstance shop, Origin origin) {
        Instance instance = shop.instance();
        if (instance.isFlexible()) {
            throw OperationClaims.machinesMissing(origin);
        }
        Labels machines = Labels.matching(
                shop.machineNames(), entries.stream().map(Entry::machine).collect(Collectors.toSet()));
        Labels jobs = jobsOf(shop, entries.stream().map(Entry::job).collect(Collectors.toSet()));
        Map<Integer, List<Entry>> byMachine = new LinkedHashMap<>();
        for (Entry entry : entries) {
            int machine = machines.indexOf(entry.machine)
                    .orElseThrow(() -> origin.fault(entry.line, unknown("machine", entry.machine)));
            byMachine.computeIfAbsent(machine, unused -> new ArrayList<>()).add(entry);
        }
        OperationOrders orders = new OperationOrders(Schedule.of(instance, StepOptions.zeros(instance)));
        List<Operation> sequence = new ArrayList<>();
        byMachine.forEach((machine, own) -> {
            int[] indexes = own.stream()
                    .mapToInt(entry -> jobs.indexOf(entry.job)
                            .orElseThrow(() -> origin.fault(entry.line, unknown("job", entry.job))))
                    .toArray();
            String mismatch = "the jobs of machine " + own.get(0).machine
                    + " are not those that the instance gives it. Name each once for each visit";
            sequence.addAll(NumberedOrders.ifValid(() -> orders.onMachine(machine, indexes))
                    .orElseThrow(() -> origin.fault(own.get(0).line, mismatch)));
        });
        if (!byMachine.keySet().containsAll(NumberedOrders.busyMachines(instance))) {
            String share = byMachine.size() + " of " + instance.machines();
            throw origin.fault(0, "has orders for " + share + " machines. Give one for each");
        }
        return CheckedSchedule.ofSequence(layout, shop, sequence);
    }

    private static String unknown(String kind, String label) {
        return "the instance has no " + kind + " " + Origin.quote(label) + ". Use its own labels";
    }

    /** Jobs that have names in the instance may be numbered in the order in which it has them. */
    static Labels jobsOf(NamedInstance shop, Set<String> labels) {
        Labels byName = Labels.matching(shop.jobNames(), labels);
        if (byName.unknownAmong(labels) < labels.size()) {
            return byName;
        }
        boolean countsFromZero =
                labels.stream().anyMatch(label -> Labels.numberIn(label).orElse(-1) == 0);
        return Labels.byPlace(shop.instance().jobs(), countsFromZero ? 0 : 1);
    }
}
