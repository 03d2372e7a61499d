package org.jssp.solver.internal.format;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The columns that a table can have, each with its usual names, the likeliest first. */
enum Heading {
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

    Heading(String names) {
        this.names = names;
    }

    /** Returns the index of each column that the cells name. */
    static Map<Heading, Integer> find(List<String> cells) {
        List<String> plain = cells.stream()
                .map(cell -> UNIT.matcher(cell.toLowerCase(Locale.ROOT)).replaceAll(""))
                .toList();
        Map<Heading, Integer> found = new EnumMap<>(Heading.class);
        for (Heading heading : values()) {
            for (String name : heading.names.split(" ", -1)) {
                IntStream.range(0, plain.size())
                        .boxed()
                        .filter(i -> !found.containsValue(i)
                                && plain.get(i).startsWith(name)
                                && SUFFIX.matcher(plain.get(i).substring(name.length()))
                                        .matches())
                        .min(Comparator.comparing(i -> plain.get(i).endsWith("name")
                                ? 99
                                : plain.get(i).length()))
                        .ifPresent(i -> found.putIfAbsent(heading, i));
            }
        }
        return found;
    }

    String title() {
        return name().toLowerCase(Locale.ROOT);
    }
}
