package org.jssp.solver.internal.io.schedule;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jssp.solver.Instance;
import org.jssp.solver.Schedule;
import org.jssp.solver.internal.io.literal.Literal;
import org.jssp.solver.internal.io.text.InputException;
import org.jssp.solver.internal.io.text.Labels;
import org.jssp.solver.internal.io.text.NumberText;
import org.jssp.solver.internal.io.text.Origin;
import org.jssp.solver.internal.model.NamedInstance;
import org.jssp.solver.internal.model.Operation;
import org.jssp.solver.internal.model.TimeScale;

/** Checks the lists that a file gives beside a schedule's start times: ends, durations and machines. */
record FurtherLists(NamedInstance shop, Origin origin, OperationClaims claims) {
    private static final Pattern NAME_OF_ENDS = Pattern.compile("(?i)e|.*(\\b|_)(ends?|finish|completion).*");
    private static final Pattern NAME_OF_DURATIONS =
            Pattern.compile("(?i)d|p|(.*_)?(durations?|processing_?times?)(_matrix)?");
    static final Pattern NAME_OF_MACHINES = Pattern.compile("(?i)(.*_|best|assigned)?machines?(_matrix)?");

    /** Records what a list says untruly. A list without an entry for each operation is about something else. */
    void check(String name, Literal list, Schedule schedule) {
        Map<Operation, Literal> entries = byOperation(list);
        if (NAME_OF_ENDS.matcher(name).matches()) {
            entries.forEach(
                    (operation, entry) -> time(entry, "end").ifPresent(end -> checkEnd(operation, end, schedule)));
        } else if (NAME_OF_DURATIONS.matcher(name).matches()) {
            entries.forEach((operation, entry) -> {
                int actual = schedule.duration(operation.job(), operation.step());
                claims.checkDuration(0, operation, time(entry, "duration").orElse(actual), actual);
            });
        } else if (NAME_OF_MACHINES.matcher(name).matches()) {
            checkMachines(entries);
        }
    }

    /** Reads a list for each job, which may be filled up at its end, or one list of all operations. */
    Map<Operation, Literal> byOperation(Literal list) {
        Instance instance = shop.instance();
        List<List<Literal>> rows = list.items().stream().map(Literal::items).toList();
        boolean isByJob = rows.size() == instance.jobs()
                && IntStream.range(0, rows.size()).allMatch(job -> rows.get(job).size() >= instance.steps(job));
        List<Literal> flat = list.depth() == 1 ? list.items() : List.of();
        Map<Operation, Literal> entries = new LinkedHashMap<>();
        if (isByJob || flat.size() == instance.operations()) {
            for (Operation operation : Operation.allOf(instance)) {
                Literal entry = isByJob ? rows.get(operation.job()).get(operation.step()) : flat.get(entries.size());
                entries.put(operation, entry);
            }
        }
        return entries;
    }

    void checkMachines(Map<Operation, Literal> entries) {
        Set<String> labels = entries.values().stream().map(Literal::asCell).collect(Collectors.toSet());
        Labels machines = Labels.matching(shop.machineNames(), labels);
        entries.forEach((operation, entry) -> {
            int line = shop.instance().isFlexible() ? entry.line() : 0;
            claims.checkMachine(line, operation, entry.asCell(), machines.indexOf(entry.asCell()));
        });
    }

    private void checkEnd(Operation operation, int given, Schedule schedule) {
        TimeScale scale = shop.scale();
        int end = schedule.start(operation.job(), operation.step())
                + schedule.duration(operation.job(), operation.step());
        if (given != end) {
            claims.addUntrue(
                    0,
                    operation,
                    "ends at " + scale.format(given) + ", but its duration lasts until " + scale.format(end));
        }
    }

    /** An entry that is no time is an error, unless it would hide the untrue statements that came before it. */
    private OptionalInt time(Literal entry, String what) {
        try {
            double time = numberOf(entry, origin);
            return OptionalInt.of(StartTimes.scaled(time, shop, what, message -> origin.fault(entry.line(), message)));
        } catch (InputException e) {
            if (claims.untrue().isEmpty()) {
                throw e;
            }
            return OptionalInt.empty();
        }
    }

    static double numberOf(Literal item, Origin origin) {
        if (item instanceof Literal.Numeral number) {
            return number.value();
        }
        return NumberText.decimal(item.depth() == 0 ? item.asCell() : "")
                .orElseThrow(() -> origin.fault(item.line(), Origin.quote(item.asCell()) + " is not a number"));
    }
}
