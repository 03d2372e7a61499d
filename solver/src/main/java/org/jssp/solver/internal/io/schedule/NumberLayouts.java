package org.jssp.solver.internal.io.schedule;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jssp.solver.Instance;
import org.jssp.solver.internal.io.text.NumberText;
import org.jssp.solver.internal.io.text.Origin;
import org.jssp.solver.internal.model.NamedInstance;

/** Finds what rows of numbers mean: start times, machine orders or a sequence. */
record NumberLayouts(List<Line> lines, Origin origin, ScheduleRequest request) {
    /** A row of numbers, and where it stands. */
    @SuppressWarnings("ArrayRecordComponent") // Lines are never compared.
    record Line(int number, double[] values) {
        /** Returns the values without the -1 or null that fills up a short row. */
        List<String> unpadded() {
            int length = values.length;
            while (length > 0 && (values[length - 1] == -1 || Double.isNaN(values[length - 1]))) {
                length--;
            }
            return Arrays.stream(values, 0, length).mapToObj(NumberText::shown).toList();
        }
    }

    /** Orders and sequences go before start times, as few rows of numbers are valid as such by chance. */
    CheckedSchedule read() {
        NamedInstance shop = request.shop();
        MachineOrders orders = new MachineOrders(shop, origin);
        List<List<String>> rows = lines.stream().map(Line::unpadded).toList();
        if (shop.instance().isFlexible()) {
            if (!request.allows(ScheduleLayout.ORDERS)) {
                throw OperationClaims.machinesMissing(origin);
            }
            return orders.ofFlexibleRows(rows, lines.stream().map(Line::number).toList());
        }
        Map<ScheduleLayout, CheckedSchedule> readings = new LinkedHashMap<>();
        List<String> all = rows.stream().flatMap(List::stream).toList();
        boolean isOneList = rows.size() == 1 || rows.stream().allMatch(row -> row.size() == 1);
        boolean mayBeLabels = all.stream().allMatch(NumberText::isPlain);
        if (mayBeLabels && request.allows(ScheduleLayout.ORDERS)) {
            orders.ofRows(rows).ifPresent(found -> readings.put(ScheduleLayout.ORDERS, found));
        }
        Optional<CheckedSchedule> starts =
                request.allows(ScheduleLayout.STARTS) ? StartTimes.read(lines, shop, origin) : Optional.empty();
        boolean isWrappedList = readings.isEmpty()
                && starts.isEmpty()
                && rows.size() != shop.instance().machines();
        if (mayBeLabels
                && request.allows(ScheduleLayout.SEQUENCE)
                && (isOneList || isWrappedList || request.layout() != null)) {
            orders.ofSequence(all).ifPresent(found -> readings.put(ScheduleLayout.SEQUENCE, found));
        }
        starts.ifPresent(found -> readings.put(ScheduleLayout.STARTS, found));
        if (request.allows(ScheduleLayout.STARTS)
                && readings.values().stream().allMatch(found -> found.fault().isPresent())) {
            StartTimes.readByMachine(lines, shop, origin)
                    .ifPresent(found -> readings.put(ScheduleLayout.STARTS, found));
        }
        if (readings.isEmpty()) {
            throw origin.fault(0, whyNothingFits(all.size()));
        }
        CheckedSchedule chosen = choose(readings);
        // Such small start times cannot be meant, so a slip in the orders is the likelier cause.
        boolean looksLikeOrders = readings.keySet().equals(Set.of(ScheduleLayout.STARTS))
                && request.layout() == null
                && all.stream()
                        .allMatch(value ->
                                Double.parseDouble(value) <= shop.instance().jobs());
        String note = "the numbers are no valid machine orders or job sequence either, "
                + "in which each job stands once for each of its operations";
        return chosen.fault().isPresent() && looksLikeOrders ? chosen.withNote(note) : chosen;
    }

    /** Returns the first feasible reading, or else the first of all. Feasible readings that differ are an error. */
    private CheckedSchedule choose(Map<ScheduleLayout, CheckedSchedule> readings) {
        Map<ScheduleLayout, CheckedSchedule> feasible = new LinkedHashMap<>(readings);
        feasible.values().removeIf(reading -> reading.fault().isPresent());
        Set<String> starts = feasible.values().stream()
                .map(reading ->
                        Arrays.deepToString(reading.schedule().orElseThrow().starts()))
                .collect(toSet());
        if (starts.size() > 1) {
            String names = feasible.keySet().stream()
                    .map(layout -> "'layout: " + layout.name().toLowerCase(Locale.ROOT) + "'")
                    .collect(joining(" or "));
            String problem = "the numbers are feasible in more than one layout, with different schedules";
            throw origin.fault(0, problem + ". Say which with " + names);
        }
        return (feasible.isEmpty() ? readings : feasible).values().iterator().next();
    }

    private String whyNothingFits(int numbers) {
        Instance instance = request.shop().instance();
        String found = "has " + lines.size() + " rows with " + numbers + " numbers in all, for " + instance.jobs()
                + " jobs on " + instance.machines() + " machines with " + instance.operations() + " operations. ";
        String starts = "a row of start times for each job";
        String orders = "a row for each machine, with each of its jobs once for each visit";
        String sequence = "one list in which each job stands once for each of its operations";
        if (request.layout() == null) {
            return found + "Give " + starts + "; " + orders + "; " + sequence
                    + "; or a table with the columns job, step and start";
        }
        return found + "Give "
                + switch (request.layout()) {
                    case STARTS -> starts;
                    case ORDERS -> orders;
                    case SEQUENCE -> sequence;
                };
    }
}
