package org.jssp.solver.internal.format;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jssp.solver.internal.file.Labels;
import org.jssp.solver.internal.file.Origin;
import org.jssp.solver.internal.file.Reading;

/** Notices a cell that names several machines, which would otherwise pass for one machine with a long name. */
final class MachineChoices {
    private static final Pattern SURE_SIGN = Pattern.compile("[|｜]|^[\\[{].*[,;].*[\\]}]$");
    private static final Pattern BETWEEN_NAMES =
            Pattern.compile("(?i)\\h*[,;/+&、，；／或]\\h*|\\h+(?:or|and|oder|und|o|ou|of|или)\\h+|\\h*または\\h*");

    private MachineChoices() {}

    static boolean isSurelySeveral(String cell) {
        return (cell.indexOf('|') >= 0 || !Character.isLetterOrDigit(cell.charAt(0)) || cell.indexOf('｜') >= 0)
                && SURE_SIGN.matcher(cell).find();
    }

    static String explain(String cell) {
        return "the cell " + Origin.quote(cell) + " names several machines, so " + UnsupportedShops.FLEXIBLE;
    }

    /** A name such as "Mill, big" is one machine, unless its parts are machines too, or are numbered alike. */
    static void refuse(Names machines, Origin origin, Reading reading) {
        for (int number = 0; number < machines.all().size(); number++) {
            String name = machines.all().get(number);
            List<String> parts = List.of(BETWEEN_NAMES.split(name));
            List<String> words = List.of(name.split("\\h+", -1));
            long known = parts.stream().filter(machines::has).count();
            boolean allWordsAreMachines = words.size() > 1 && words.stream().allMatch(machines::has);
            if (isSurelySeveral(name)
                    || allWordsAreMachines
                    || (parts.size() > 1 && (known > 1 || areNumberedAlike(parts)))) {
                throw machines.fault(number, origin, explain(name));
            }
            if (parts.size() > 1 && (known == 1 || name.matches("(?i).*(/|\\hor\\h).*"))) {
                reading.warnOfOtherShop(
                        machines.doubt(
                                number,
                                origin,
                                Origin.quote(name)
                                        + " is taken for one machine, but may name several. If it is one, write its name without that sign"));
            }
        }
    }

    private static boolean areNumberedAlike(List<String> parts) {
        Set<String> prefixes = new HashSet<>();
        parts.forEach(part -> prefixes.add(part.replaceAll("\\d+$", "")));
        return prefixes.size() == 1
                && parts.stream().allMatch(part -> Labels.numberIn(part).isPresent());
    }
}
