package org.jssp.solver.internal.io.schedule;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jssp.solver.Instance;
import org.jssp.solver.internal.io.text.Origin;
import org.jssp.solver.internal.model.NamedInstance;

/** Finds what rows of numbers mean: start times, machine orders or a sequence. Where two meanings are feasible and differ, it asks. */
record NumberLayouts(List<Line> lines, Origin origin, ScheduleReader.Request request) {
    /** A row of numbers, and where it stands. */
    @SuppressWarnings("ArrayRecordComponent") // Lines are never compared.
    record Line(int number, double[] values) {
        /** Returns the values without the -1 or null that fills up a short row. */
        double[] unpadded() {
            int length = values.length;
            while (length > 0 && (values[length - 1] == -1 || Double.isNaN(values[length - 1]))) {
                length--;
            }
            return Arrays.copyOf(values, length);
        }
    }

    /** Orders and sequences go before start times, as few rows of numbers are valid as such by chance. */
    CheckedSchedule read() {
        if (request.shop().instance().isFlexible()) {
            if (!request.allows(ScheduleLayout.ORDERS)) {
                throw FixedMachines.missing(origin);
            }
            return FlexibleOrders.check(lines, request.shop(), origin);
        }
        Map<ScheduleLayout, CheckedSchedule> readings = new LinkedHashMap<>();
        NamedInstance shop = request.shop();
        List<double[]> rows = lines.stream().map(Line::unpadded).toList();
        double[] all = rows.stream().flatMapToDouble(Arrays::stream).toArray();
        boolean isOneList = rows.size() == 1 || rows.stream().allMatch(row -> row.length == 1);
        if (request.allows(ScheduleLayout.ORDERS)) {
            MachineOrders.ofNumbers(rows, shop, origin).ifPresent(found -> readings.put(ScheduleLayout.ORDERS, found));
        }
        Optional<List<Line>> byJob =
                request.allows(ScheduleLayout.STARTS) ? StartTimes.byJob(lines, shop.instance()) : Optional.empty();
        boolean isWrappedList = readings.isEmpty()
                && byJob.isEmpty()
                && rows.size() != shop.instance().machines();
        if (request.allows(ScheduleLayout.SEQUENCE) && (isOneList || isWrappedList || request.layout() != null)) {
            JobSequence.read(all, shop, origin).ifPresent(found -> readings.put(ScheduleLayout.SEQUENCE, found));
        }
        if (byJob.isPresent()) {
            readings.put(ScheduleLayout.STARTS, StartTimes.read(byJob.get(), shop, origin));
        }
        if (readings.isEmpty()) {
            throw origin.fault(0, whyNothingFits(all.length));
        }
        CheckedSchedule chosen = choose(readings);
        // Such small start times cannot be meant, so a slip in the orders is the likelier cause.
        boolean looksLikeOrders = readings.keySet().equals(Set.of(ScheduleLayout.STARTS))
                && request.layout() == null
                && Arrays.stream(all).allMatch(value -> value <= shop.instance().jobs());
        return chosen.fault().isPresent() && looksLikeOrders
                ? chosen.withNote(
                        "the numbers are no valid machine orders or job sequence either, in which each job stands once for each of its operations")
                : chosen;
    }

    private CheckedSchedule choose(Map<ScheduleLayout, CheckedSchedule> readings) {
        List<ScheduleLayout> feasible = readings.keySet().stream()
                .filter(layout -> requireNonNull(readings.get(layout)).fault().isEmpty())
                .toList();
        long different = feasible.stream()
                .map(readings::get)
                .map(reading -> Arrays.deepToString(
                        requireNonNull(reading).schedule().orElseThrow().starts()))
                .distinct()
                .count();
        if (different > 1) {
            String names = feasible.stream()
                    .map(layout -> "'layout: " + layout.name().toLowerCase(Locale.ROOT) + "'")
                    .collect(joining(" or "));
            throw origin.fault(
                    0,
                    "the numbers are feasible in more than one layout, with different schedules. Say which with "
                            + names);
        }
        return requireNonNull(
                readings.get(feasible.isEmpty() ? readings.keySet().iterator().next() : feasible.get(0)));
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
