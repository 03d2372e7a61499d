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

/** The option {@code strict}, with which a warning fails the build. */
public record StrictMode(boolean isOn, FrontEnd frontEnd) {
    private static final int MOST_SHOWN = 100;

    /** Fails a strict build if there is any warning. */
    public void refuse(Collection<String> warnings) {
        if (isOn && !warnings.isEmpty()) {
            throw new JsspException(frontEnd.option("strict") + " lets nothing doubtful pass:\n  "
                    + warnings.stream().distinct().limit(MOST_SHOWN).collect(joining("\n  ")));
        }
    }

    /** Returns a sentence for each experiment that has cells which no check looks at. */
    static List<String> uncoveredCells(List<Experiment> experiments) {
        List<String> warnings = new ArrayList<>();
        for (Experiment experiment : experiments) {
            List<CellId> cells =
                    experiment.uncoveredCells().stream().map(ExperimentCell::id).toList();
            if (!cells.isEmpty()) {
                warnings.add(experiment.file().getFileName() + ": no check covers " + Phrases.firstFew(cells)
                        + ". Add a threshold, or 'baseline: true'.");
            }
        }
        return warnings;
    }
}
