package org.jssp.solver.internal.io.shop;

import static org.jssp.solver.internal.io.text.Origin.quote;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jssp.solver.internal.io.text.HeadingWord;
import org.jssp.solver.internal.io.text.Labels;

/** Tells whether a matrix of times has a column for each step, as usual, or for each machine. */
record TimeColumns(Matrix times, Matrix routes) {

    private static final Pattern NUMBERED = Pattern.compile("(\\D*?)[\\h_-]*(\\d{1,9})");
    private static final Pattern BY_MACHINE = Pattern.compile("(?i).*(\\b|_)(by|per)[ _]machine.*");

    /** Returns each machine's column, or none if the times stand in the order of the steps. */
    Map<Integer, Integer> columnsOfMachines() {
        if (!namesMachines(times.columnNames())) {
            if (BY_MACHINE.matcher(times.label()).matches()) {
                warnOfColumns("its label speaks of machines");
            }
            return Map.of();
        }
        if (namesMachines(routes.columnNames())) {
            warnOfColumns("the columns of both matrices are named for machines");
            return Map.of();
        }
        int[] used = routes.values()
                .filter(value -> value >= 0)
                .mapToInt(value -> (int) value)
                .distinct()
                .sorted()
                .toArray();
        List<String> names = Arrays.stream(used)
                .mapToObj(machine -> routes.machineNames().isEmpty()
                        ? Integer.toString(machine)
                        : routes.machineNames().get(machine))
                .toList();
        Labels columns = Labels.matching(times.columnNames(), names);
        Map<Integer, Integer> columnOfMachine = new HashMap<>();
        for (int i = 0; i < used.length; i++) {
            Optional<Integer> column = columns.indexOf(names.get(i));
            if (column.isEmpty()) {
                throw times.fault("the times have no column for the machine " + quote(names.get(i))
                        + ". Add one, or head the columns with steps");
            }
            columnOfMachine.put(used[i], column.get());
        }
        return columnOfMachine;
    }

    private boolean namesMachines(List<String> headings) {
        return !headings.isEmpty()
                && (headings.stream().allMatch(this::namesAMachine)
                        || (!routes.machineNames().isEmpty() && headings.containsAll(routes.machineNames())));
    }

    private boolean namesAMachine(String heading) {
        Matcher numbered = NUMBERED.matcher(heading);
        return routes.machineNames().contains(heading)
                || (numbered.matches()
                        && (numbered.group(1).equalsIgnoreCase("m") || HeadingWord.MACHINE.is(numbered.group(1))));
    }

    private void warnOfColumns(String reason) {
        String guess = "the times are taken to stand in the order of each job's steps, but " + reason;
        String fix = ". Head the columns O1, O2 and so on; or M1, M2 above the times alone, if they stand by machine";
        times.reading().warnOfOtherShop(times.firstLine(), guess + fix);
    }
}
