package org.jssp.solver.internal.format;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;

/** The columns that a table can have, each with its usual names, the likeliest first. */
enum ColumnKind {
    JOB("job order workorder productionorder part product lot batch item auftrag"),
    STEP("step operation op sequence seq position pos stage opseq operationsequence task order"),
    MACHINE("machine resource workcenter workcentre workstation station equipment mach maschine"),
    DURATION(
            "duration processingtime proctime processtime time runtime ptime pt dur length minutes hours seconds dauer"),
    START("start starttime begin");

    private static final Pattern UNIT = Pattern.compile("[(\\[].*[)\\]]|[^a-z]");
    private static final Pattern SUFFIX = Pattern.compile(
            "(id|name|no|nr|num|number|index|idx|code|s|(in)?(min|mins|minutes|h|hrs|hours|sec|secs|seconds))?");

    private final String names;

    ColumnKind(String names) {
        this.names = names;
    }

    /** Returns the index of each column that the cells name. */
    static Map<ColumnKind, Integer> find(List<String> cells) {
        List<String> plain = cells.stream()
                .map(cell -> UNIT.matcher(cell.toLowerCase(Locale.ROOT)).replaceAll(""))
                .toList();
        Map<ColumnKind, Integer> found = new EnumMap<>(ColumnKind.class);
        for (ColumnKind kind : values()) {
            for (String name : kind.names.split(" ", -1)) {
                bestMatch(name, plain, found.values()).ifPresent(column -> found.putIfAbsent(kind, column));
            }
        }
        return found;
    }

    /** Of several headings that fit, such as "job id" and "job name", the shortest wins, and one of names loses. */
    private static Optional<Integer> bestMatch(String name, List<String> headings, Collection<Integer> taken) {
        List<Integer> fitting = new ArrayList<>();
        for (int column = 0; column < headings.size(); column++) {
            String heading = headings.get(column);
            boolean fits = heading.startsWith(name)
                    && SUFFIX.matcher(heading.substring(name.length())).matches();
            if (fits && !taken.contains(column)) {
                fitting.add(column);
            }
        }
        ToIntFunction<String> rank = heading -> heading.endsWith("name") ? Integer.MAX_VALUE : heading.length();
        return fitting.stream().min(Comparator.comparingInt(column -> rank.applyAsInt(headings.get(column))));
    }

    String title() {
        return name().toLowerCase(Locale.ROOT);
    }
}
