package org.jssp.solver.internal.format;

import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jssp.solver.internal.model.NamedInstance;

/** Reads a section as Taillard's two matrices, each with a row for each job: the durations, then the machines. */
final class TaillardLayout {
    private static final Pattern MACHINES_LABEL =
            Pattern.compile("^[#\\h]*machines[:,;\\h]*\\z", Pattern.CASE_INSENSITIVE | Pattern.MULTILINE);

    private TaillardLayout() {}

    static NamedInstance read(Section section, String name) {
        int width = section.machines();
        if (!section.isRectangular()) {
            int row = section.dataRowNumbers()
                    .filter(r -> section.rows().width(r) != width)
                    .findFirst()
                    .orElse(section.endRow() - 1);
            throw section.rows()
                    .file
                    .fault(
                            section.rows().line(row),
                            "two matrices of " + section.jobs() + " by " + width + " have "
                                    + 2L * section.jobs() * width + " numbers, but the file has " + section.size()
                                    + ". Complete the rows, or correct the header");
        }
        int half = section.size() / 2;
        int machines = MACHINES_LABEL
                        .matcher(section.rows().caption(section.headerRow() + 1))
                        .find()
                ? 0
                : half;
        Routes routes = new Routes(section);
        for (int at = section.from(); at < section.from() + half; at += width) {
            routes.addJob(width, at + machines, at + half - machines, 1);
        }
        return routes.toInstance(name);
    }

    /** Tells whether the file says that it has this layout, by the label of a matrix. */
    static boolean isLabelled(Section section) {
        return section.dataRowNumbers()
                .mapToObj(section.rows()::caption)
                .anyMatch(caption ->
                        !caption.isEmpty() && MACHINES_LABEL.matcher(caption).find());
    }

    /** Tells whether unlabelled numbers fit this layout: each job visits each machine once. */
    static boolean fits(Section section) {
        int width = section.machines();
        if (!section.isRectangular()
                || !(section.breaksEvery(width, false) || (section.dataRows() == 1 && section.jobs() > 1))) {
            return false;
        }
        int from = section.from() + section.size() / 2;
        int first =
                IntStream.range(from, from + width).map(section::number).min().orElseThrow() == 0 ? 0 : 1;
        int[] lastVisitor = new int[width];
        for (int i = from; i < section.to(); i++) {
            long machine = (long) section.number(i) - first;
            int job = 1 + (i - from) / width;
            if (machine < 0 || machine >= width || lastVisitor[(int) machine] == job) {
                return false;
            }
            lastVisitor[(int) machine] = job;
        }
        return true;
    }

    /** Tells whether numbers that are no valid pairs were meant as matrices: many that would be machines are too large. */
    static boolean resembles(Section section) {
        long tooLarge = IntStream.range(0, section.size() / 4)
                .filter(pair -> section.number(section.from() + 2 * pair) > section.machines())
                .count();
        return section.dataRows() > section.jobs()
                && section.rows().width(section.headerRow() + 1) == section.machines()
                && tooLarge > section.size() / 16;
    }
}
