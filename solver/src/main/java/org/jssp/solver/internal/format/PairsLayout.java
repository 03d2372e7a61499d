package org.jssp.solver.internal.format;

import org.jssp.solver.internal.model.NamedInstance;

/** Reads a section as machine/duration pairs: a job to a line, jobs that end in {@code -1 -1}, or wrapped full rows. */
final class PairsLayout {
    private final Section section;
    private final NumberRows rows;
    private final Routes routes;

    private PairsLayout(Section section) {
        this.section = section;
        rows = section.rows();
        routes = new Routes(section);
    }

    static NamedInstance read(Section section, String name) {
        PairsLayout layout = new PairsLayout(section);
        layout.readJobs();
        return layout.routes.toInstance(name);
    }

    private void readJobs() {
        int width = 2 * section.machines();
        if (section.dataRows() == section.jobs() && section.dataRowNumbers().noneMatch(this::goesOnPastEndMark)) {
            refuseCutLastRow();
            section.dataRowNumbers().forEach(row -> addJob(rows.start(row), rows.start(row + 1)));
        } else if (section.size() > 1
                && section.number(section.to() - 1) == -1
                && section.number(section.to() - 2) == -1) {
            readToEndMarks();
        } else if (section.isRectangular() && section.breaksEvery(width, true)) {
            for (int from = section.from(); from < section.to(); from += width) {
                addJob(from, from + width);
            }
        } else {
            throw wrongCount(section.dataRows() + " rows with " + section.size() + " numbers in all");
        }
    }

    private boolean goesOnPastEndMark(int row) {
        for (int i = rows.start(row); i + 2 < rows.start(row + 1); i += 2) {
            if (isEndMark(i) && section.number(i + 2) != -1) {
                return true;
            }
        }
        return false;
    }

    private boolean isEndMark(int index) {
        return section.number(index) == -1 && section.number(index + 1) == -1;
    }

    private void readToEndMarks() {
        int from = section.from();
        for (int i = from; i + 1 < section.to(); i += 2) {
            if (isEndMark(i)) {
                if (i > from) {
                    addJob(from, i);
                }
                from = i + 2;
            }
        }
        if (from < section.to()) {
            addJob(from, section.to());
        }
        if (routes.jobs() != section.jobs()) {
            throw wrongCount(routes.jobs() + " that end in '-1 -1'");
        }
    }

    /** A file that stops in mid-line would otherwise pass for one whose last job is short. */
    private void refuseCutLastRow() {
        int last = section.endRow() - 1;
        int full = 2 * section.machines();
        if (rows.endsInsideRow()
                && last == rows.count() - 1
                && section.jobs() >= 5
                && rows.width(last) < full
                && section.number(section.to() - 1) != -1
                && section.dataRowNumbers().allMatch(row -> row == last || rows.width(row) == full)) {
            throw section.faultAtEnd("the file seems cut short: it ends after " + rows.width(last) + " of this row's "
                    + full + " numbers. If the job really is shorter, end it with '-1 -1'");
        }
    }

    private void addJob(int from, int to) {
        if ((to - from) % 2 != 0) {
            throw rows.faultAt(
                    to - 1,
                    "job " + (routes.jobs() + 1) + " has " + (to - from) + " numbers and ends in "
                            + section.number(to - 1) + ". Give a machine and a duration for each step");
        }
        int end = to;
        while (end > from + 2 && isEndMark(end - 2)) {
            end -= 2;
        }
        routes.addJob((end - from) / 2, from, from + 1, 2);
    }

    private InputException wrongCount(String found) {
        return section.faultAtEnd("the header on line " + rows.line(section.headerRow()) + " gives " + section.jobs()
                + " jobs on " + section.machines() + " machines, but the file has " + found
                + ". Correct the header, or give each job one row of machine/duration pairs");
    }
}
