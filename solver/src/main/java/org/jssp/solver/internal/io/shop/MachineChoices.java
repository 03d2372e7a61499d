package org.jssp.solver.internal.io.shop;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import org.jssp.solver.internal.io.text.Labels;
import org.jssp.solver.internal.io.text.Origin;
import org.jssp.solver.internal.io.text.Reading;
import org.jssp.solver.internal.model.NamedInstance;

/** Finds the machines in cells that may name several, such as {@code Saw|Drill}.
 *
 * @param names those of the single machines
 * @param ofCell for each distinct cell, the numbers of its machines
 */
record MachineChoices(List<String> names, List<int[]> ofCell) {
    private static final Pattern SURE_SIGN = Pattern.compile("[|｜]|^[\\[{].*[,;].*[\\]}]$");
    private static final Pattern BETWEEN_SURE_NAMES = Pattern.compile("\\h*[|｜]\\h*");
    private static final Pattern BETWEEN_CHOICES =
            Pattern.compile("(?i)\\h*[,;/、，；／或]\\h*|\\h+(?:or|oder|o|ou|of|или)\\h+|\\h*または\\h*");
    private static final Pattern BETWEEN_PARTNERS = Pattern.compile("(?i)\\h*[+&]\\h*|\\h+(?:and|und)\\h+");

    static MachineChoices in(Names cells, Origin origin, Reading reading) {
        Names machines = new Names("machine");
        List<int[]> ofCell = new ArrayList<>();
        for (int cell = 0; cell < cells.all().size(); cell++) {
            List<String> parts = split(cell, cells, origin, reading);
            if (parts.contains("")) {
                throw cells.fault(
                        cell,
                        origin,
                        "the cell " + Origin.quote(cells.all().get(cell))
                                + " lacks a machine's name. Write it as in Saw|Drill");
            }
            int first = cell;
            ofCell.add(parts.stream()
                    .mapToInt(part -> machines.numberOf(part, cells.line(first), cells.column(first)))
                    .toArray());
        }
        machines.warnOfLookalikes(origin, reading);
        return new MachineChoices(machines.all(), ofCell);
    }

    /** A name such as "Mill, big" is one machine, unless its parts are machines too, or are numbered alike. */
    private static List<String> split(int cell, Names cells, Origin origin, Reading reading) {
        String name = cells.all().get(cell);
        if (name.chars().allMatch(Character::isLetterOrDigit) && name.chars().allMatch(c -> c < '\u3000')) {
            return List.of(name);
        }
        if (SURE_SIGN.matcher(name).find()) {
            String bare = name.replaceAll("^[\\[{]\\h*|\\h*[\\]}]$|['\"]", "");
            Pattern between = BETWEEN_SURE_NAMES.matcher(bare).find() ? BETWEEN_SURE_NAMES : BETWEEN_CHOICES;
            return List.of(between.split(bare, -1));
        }
        List<String> choices = List.of(BETWEEN_CHOICES.split(name));
        if (areMachines(choices, cells)) {
            return choices;
        }
        List<String> partners = List.of(BETWEEN_PARTNERS.split(name));
        List<String> words = List.of(name.split("\\h+", -1));
        if (areMachines(partners, cells) || (words.size() > 1 && words.stream().allMatch(cells::has))) {
            throw cells.fault(
                    cell,
                    origin,
                    "the cell " + Origin.quote(name)
                            + " names several machines. An operation cannot need two at once; if either will do, write them as in Saw|Drill");
        }
        if (mayBeSeveral(name, choices, cells) || mayBeSeveral(name, partners, cells)) {
            reading.warnOfOtherShop(
                    cells.doubt(
                            cell,
                            origin,
                            Origin.quote(name)
                                    + " is taken for one machine, but may name several. Write a choice as in Saw|Drill, and one machine without that sign"));
        }
        return List.of(name);
    }

    private static boolean areMachines(List<String> parts, Names cells) {
        return parts.size() > 1 && (parts.stream().filter(cells::has).count() > 1 || areNumberedAlike(parts));
    }

    private static boolean mayBeSeveral(String name, List<String> parts, Names cells) {
        return parts.size() > 1 && (parts.stream().anyMatch(cells::has) || name.matches("(?i).*(/|\\hor\\h).*"));
    }

    private static boolean areNumberedAlike(List<String> parts) {
        Set<String> prefixes = new HashSet<>();
        parts.forEach(part -> prefixes.add(part.replaceAll("\\d+$", "")));
        return prefixes.size() == 1
                && parts.stream().allMatch(part -> Labels.numberIn(part).isPresent());
    }

    /** Builds a shop from entries whose machines are the numbers of cells. */
    NamedInstance toInstance(OperationTable table, String name, int jobCount, IntUnaryOperator placeOfJob) {
        boolean hasChoices = ofCell.stream().anyMatch(machines -> machines.length > 1);
        NamedInstance numbered = table.toInstance(name, jobCount, placeOfJob, ofCell::get, hasChoices);
        return numbered.withLabels(
                numbered.jobNames(),
                numbered.machineNames().stream()
                        .map(Integer::parseInt)
                        .map(names::get)
                        .toList());
    }
}
