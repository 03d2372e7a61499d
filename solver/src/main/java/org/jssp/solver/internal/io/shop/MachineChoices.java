package org.jssp.solver.internal.io.shop;

import static org.jssp.solver.internal.io.text.Origin.quote;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jssp.solver.internal.io.text.InputException;
import org.jssp.solver.internal.io.text.Labels;
import org.jssp.solver.internal.io.text.Reading;
import org.jssp.solver.internal.model.NamedInstance;

/** Finds the machines in cells that may name several, such as {@code Saw|Drill}. */
final class MachineChoices {
    private static final Pattern EXPLICIT_CHOICE = Pattern.compile("[|｜]|^[\\[{].*[,;].*[\\]}]$");
    private static final Pattern BAR = Pattern.compile("\\h*[|｜]\\h*");
    private static final Pattern BETWEEN_CHOICES =
            Pattern.compile("(?i)\\h*[,;/、，；／或]\\h*|\\h+(?:or|oder|o|ou|of|или)\\h+|\\h*または\\h*");
    private static final Pattern BETWEEN_PARTNERS = Pattern.compile("(?i)\\h*[+&]\\h*|\\h+(?:and|und)\\h+");

    private static final String NO_SECOND_RESOURCE =
            "An operation cannot need two at once, as a second resource is not supported";

    private final NameIndex cells;
    private final NameIndex machines;

    /** For each distinct cell, the numbers of its machines. */
    private final List<int[]> ofCell = new ArrayList<>();

    MachineChoices(NameIndex cells, Reading reading) {
        this.cells = cells;
        machines = new NameIndex("machine", reading);
        IntStream.range(0, cells.all().size()).forEach(this::addCell);
        machines.warnOfLookalikes();
    }

    private void addCell(int cell) {
        List<String> parts = split(cell);
        if (parts.contains("")) {
            throw fault(cell, "lacks a machine's name. Write it as in Saw|Drill");
        }
        ofCell.add(parts.stream()
                .mapToInt(part -> machines.numberOfPart(part, cells, cell))
                .toArray());
    }

    private InputException fault(int cell, String problem) {
        return cells.fault(cell, "the cell " + quote(cells.all().get(cell)) + " " + problem);
    }

    /** A name such as "Mill, big" is one machine, unless its parts are machines too, or are numbered alike. */
    private List<String> split(int cell) {
        String name = cells.all().get(cell);
        if (name.chars().allMatch(Character::isLetterOrDigit) && name.chars().allMatch(c -> c < '\u3000')) {
            return List.of(name);
        }
        if (EXPLICIT_CHOICE.matcher(name).find()) {
            String bare = name.replaceAll("^[\\[{]\\h*|\\h*[\\]}]$|['\"]", "");
            Pattern between = BAR.matcher(bare).find() ? BAR : BETWEEN_CHOICES;
            return List.of(between.split(bare, -1));
        }
        List<String> choices = List.of(BETWEEN_CHOICES.split(name));
        if (areMachines(choices)) {
            return choices;
        }
        List<String> partners = List.of(BETWEEN_PARTNERS.split(name));
        List<String> words = List.of(name.split("\\h+", -1));
        if (areMachines(partners) || (words.size() > 1 && words.stream().allMatch(cells::has))) {
            throw fault(
                    cell,
                    "names several machines. " + NO_SECOND_RESOURCE
                            + ". If either will do, write them as in Saw|Drill");
        }
        if (mayBeSeveral(name, partners) || (partners.size() > 1 && name.contains("+"))) {
            cells.warnOfOtherShop(
                    cell,
                    quote(name) + " is taken for one machine, but may be two that are both needed. "
                            + NO_SECOND_RESOURCE + ". Write one machine without that sign");
        } else if (mayBeSeveral(name, choices)) {
            cells.warnOfOtherShop(
                    cell,
                    quote(name) + " is taken for one machine, but may name several. "
                            + "Write a choice as in Saw|Drill, and one machine without that sign");
        }
        return List.of(name);
    }

    private boolean areMachines(List<String> parts) {
        return parts.size() > 1 && (parts.stream().filter(cells::has).count() > 1 || areNumberedAlike(parts));
    }

    private boolean mayBeSeveral(String name, List<String> parts) {
        return parts.size() > 1 && (parts.stream().anyMatch(cells::has) || name.matches("(?i).*(/|\\hor\\h).*"));
    }

    private static boolean areNumberedAlike(List<String> parts) {
        Set<String> prefixes = new HashSet<>();
        parts.forEach(part -> prefixes.add(part.replaceAll("\\d+$", "")));
        return prefixes.size() == 1
                && parts.stream().allMatch(part -> Labels.numberIn(part).isPresent());
    }

    /** Builds a shop from entries whose machines are the numbers of cells. */
    NamedInstance build(ShopBuilder builder) {
        NamedInstance numbered = builder.build(ofCell::get, ofCell.stream().anyMatch(choices -> choices.length > 1));
        List<String> names = numbered.machineNames().stream()
                .map(number -> machines.all().get(Integer.parseInt(number)))
                .toList();
        return numbered.withLabels(numbered.jobNames(), names);
    }
}
