package org.jssp.solver.internal.io.text;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jssp.solver.internal.model.ReadWarning;
import org.jssp.solver.internal.model.ReadingNotes;

/** One attempt to read a file: the user's options for it, the place that messages name, and the warnings so far. */
public final class Reading {

    private static final int MOST_WARNINGS = 20;

    /** What the readings of all sheets of one file share. */
    private static final class Notes {
        final Set<ReadWarning> warnings = new LinkedHashSet<>();
        boolean mayDifferFromFile;
    }

    private final Origin origin;
    private final String stem;
    private final ReadOptions options;
    private final Notes notes;

    public Reading(Origin origin, String stem, ReadOptions options) {
        this(origin, stem, options, new Notes());
    }

    private Reading(Origin origin, String stem, ReadOptions options, Notes notes) {
        this.origin = origin;
        this.stem = stem;
        this.options = options;
        this.notes = notes;
    }

    /** Returns the same attempt, with messages that name one sheet of the file. */
    public Reading in(Origin sheet) {
        return new Reading(sheet, stem, options, notes);
    }

    public Origin origin() {
        return origin;
    }

    /** Returns the name for a file's only instance. */
    public String stem() {
        return stem;
    }

    public ReadOptions options() {
        return options;
    }

    public InputException fault(int line, String message) {
        return origin.fault(line, message);
    }

    /** Warns of something that leaves the numbers of the shop as they are. */
    public void warn(int line, String message) {
        add(origin.warning(line, -1, message));
    }

    /** Warns that the file may mean another shop than the one that is read. */
    public void warnOfOtherShop(int line, String message) {
        warnOfOtherShop(line, -1, message);
    }

    public void warnOfOtherShop(int line, int column, String message) {
        add(origin.warning(line, column, message));
        markSimplified();
    }

    /** Drops the notes of a way of reading that has failed. */
    public void forgetNotes() {
        notes.warnings.clear();
        notes.mayDifferFromFile = false;
    }

    private void add(ReadWarning warning) {
        notes.warnings.add(
                notes.warnings.size() < MOST_WARNINGS
                        ? warning
                        : new ReadWarning(0, "has further doubts. Settle the first 20 to see them"));
    }

    /** Records, without a warning, that the shop may differ from the file. */
    public void markSimplified() {
        notes.mayDifferFromFile = true;
    }

    public ReadingNotes notes() {
        return new ReadingNotes(List.copyOf(notes.warnings), notes.mayDifferFromFile);
    }
}
