package org.jssp.solver.internal.io.schedule;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jssp.solver.Instance;
import org.jssp.solver.Schedule;
import org.jssp.solver.internal.io.literal.Literal;
import org.jssp.solver.internal.io.text.Labels;
import org.jssp.solver.internal.io.text.NumberText;
import org.jssp.solver.internal.io.text.Origin;
import org.jssp.solver.internal.model.NamedInstance;
import org.jssp.solver.internal.model.Operation;

/** Checks the lists that a file gives beside a schedule's start times: ends, durations and machines. */
record FurtherLists(Schedule schedule, NamedInstance shop, Origin origin) {
    private static final Pattern NAME_OF_ENDS = Pattern.compile("(?i)e|.*(\\b|_)(ends?|finish|completion).*");
    private static final Pattern NAME_OF_DURATIONS =
            Pattern.compile("(?i)d|p|(.*_)?(durations?|processing_?times?)(_matrix)?");
    static final Pattern NAME_OF_MACHINES = Pattern.compile("(?i)(.*_|best|assigned)?machines?(_matrix)?");

    /** Returns the first thing that a list says untruly. A list with no entry for each operation is about something else. */
    Optional<String> fault(String name, Literal list) {
        Map<Operation, Literal> entries = byOperation(list, shop.instance());
        if (NAME_OF_ENDS.matcher(name).matches()) {
            return firstFault(entries, this::wrongEnd);
        }
        if (NAME_OF_DURATIONS.matcher(name).matches()) {
            return firstFault(entries, this::wrongDuration);
        }
        if (NAME_OF_MACHINES.matcher(name).matches()) {
            Labels machines = Labels.matching(
                    shop.machineNames(),
                    entries.values().stream().map(Literal::asCell).collect(Collectors.toSet()));
            return firstFault(entries, (operation, entry) -> wrongMachine(operation, entry.asCell(), machines));
        }
        return Optional.empty();
    }

    /** Takes a list for each job, which may be filled up at its end, or one list of all operations. */
    static Map<Operation, Literal> byOperation(Literal list, Instance instance) {
        List<List<Literal>> rows = list.items().stream().map(Literal::items).toList();
        boolean isByJob = rows.size() == instance.jobs()
                && IntStream.range(0, rows.size()).allMatch(job -> rows.get(job).size() >= instance.steps(job));
        List<Literal> flat = list.depth() == 1 ? list.items() : List.of();
        Map<Operation, Literal> entries = new LinkedHashMap<>();
        if (isByJob || flat.size() == instance.operations()) {
            for (Operation operation : Operation.allOf(instance)) {
                entries.put(
                        operation,
                        isByJob ? rows.get(operation.job()).get(operation.step()) : flat.get(entries.size()));
            }
        }
        return entries;
    }

    private static Optional<String> firstFault(
            Map<Operation, Literal> entries, BiFunction<Operation, Literal, Optional<String>> fault) {
        return entries.entrySet().stream()
                .map(entry -> fault.apply(entry.getKey(), entry.getValue()))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private Optional<String> wrongEnd(Operation operation, Literal entry) {
        int given = time(entry, "end");
        int actual = schedule.start(operation.job(), operation.step())
                + schedule.duration(operation.job(), operation.step());
        return unless(
                given == actual,
                operation,
                "ends at " + shop.scale().format(given) + ", but its duration lasts until "
                        + shop.scale().format(actual));
    }

    private Optional<String> wrongDuration(Operation operation, Literal entry) {
        int given = time(entry, "duration");
        int actual = schedule.duration(operation.job(), operation.step());
        return unless(
                given == actual,
                operation,
                "takes " + shop.scale().format(given) + ", but its duration is "
                        + shop.scale().format(actual));
    }

    private Optional<String> wrongMachine(Operation operation, String label, Labels machines) {
        int actual = schedule.machine(operation.job(), operation.step());
        return unless(
                machines.indexOf(label).equals(Optional.of(actual)),
                operation,
                "is on machine " + label + ", but the instance puts it on "
                        + shop.machineNames().get(actual));
    }

    private Optional<String> unless(boolean holds, Operation operation, String fault) {
        return holds ? Optional.empty() : Optional.of(operation.describe(shop) + " " + fault);
    }

    private int time(Literal entry, String what) {
        return StartTimes.scaled(numberOf(entry, origin), shop, what, message -> origin.fault(entry.line(), message));
    }

    static double numberOf(Literal item, Origin origin) {
        if (item instanceof Literal.Numeral number) {
            return number.value();
        }
        return NumberText.decimal(item.depth() == 0 ? item.asCell() : "")
                .orElseThrow(() -> origin.fault(item.line(), Origin.quote(item.asCell()) + " is not a number"));
    }
}
