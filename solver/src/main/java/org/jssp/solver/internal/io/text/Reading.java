package org.jssp.solver.internal.io.text;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jssp.solver.internal.model.ReadWarning;
import org.jssp.solver.internal.model.ReadingNotes;

/** One attempt to read a file: what the user said of it, and the doubts that arise. */
public final class Reading {
    private static final int MOST_DOUBTS = 20;

    private final String stem;
    private final ReadOptions options;
    private final Set<ReadWarning> doubts = new LinkedHashSet<>();
    private boolean mayDifferFromFile;

    /** Takes the name for a file's only instance. */
    public Reading(String stem, ReadOptions options) {
        this.stem = stem;
        this.options = options;
    }

    public String stem() {
        return stem;
    }

    public ReadOptions options() {
        return options;
    }

    /** Records a doubt that leaves the numbers of the shop as they are. */
    public void warn(ReadWarning doubt) {
        if (doubts.size() < MOST_DOUBTS) {
            doubts.add(doubt);
        }
    }

    /** Records that the file may mean another shop than the one that is read. */
    public void warnOfOtherShop(ReadWarning doubt) {
        warn(doubt);
        markSimplified();
    }

    /** Records that the shop differs from the file because the user asked for it. */
    public void markSimplified() {
        mayDifferFromFile = true;
    }

    /** Records that a column or matrix which bears on time is not read. The user can silence that by its name. */
    public void leaveOut(String name, ReadWarning doubt) {
        if (!options.ignores(name)) {
            warn(doubt);
        }
        markSimplified();
    }

    public ReadingNotes notes() {
        return new ReadingNotes(List.copyOf(doubts), mayDifferFromFile);
    }
}
