package org.jssp.plugin.internal.goal;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jssp.plugin.internal.spec.Experiment;
import org.jssp.plugin.internal.spec.cell.CellId;
import org.jssp.plugin.internal.spec.cell.ExperimentCell;
import org.jssp.plugin.internal.support.FrontEnd;
import org.jssp.plugin.internal.support.JsspException;
import org.jssp.plugin.internal.support.Phrases;

/** What {@code strict} does before any run. */
public final class StrictMode {
    private static final int MOST_SHOWN = 100;

    private StrictMode() {}

    /** Fails if there is any doubt. */
    public static void refuse(Collection<String> doubts, FrontEnd frontEnd) {
        if (!doubts.isEmpty()) {
            throw new JsspException(frontEnd.option("strict") + " lets nothing doubtful pass:\n  "
                    + doubts.stream().limit(MOST_SHOWN).collect(joining("\n  ")));
        }
    }

    /** Returns a sentence for each experiment that has cells which no check looks at. */
    static List<String> uncoveredCells(List<Experiment> experiments) {
        List<String> doubts = new ArrayList<>();
        for (Experiment experiment : experiments) {
            List<CellId> cells =
                    experiment.uncoveredCells().stream().map(ExperimentCell::id).toList();
            if (!cells.isEmpty()) {
                doubts.add(experiment.file().getFileName() + ": no check covers " + Phrases.firstFew(cells)
                        + ". Add a threshold, or 'baseline: true'.");
            }
        }
        return doubts;
    }
}
