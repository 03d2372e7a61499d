package org.jssp.plugin.internal.workflow;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jssp.plugin.internal.spec.Cell;
import org.jssp.plugin.internal.spec.Experiment;
import org.jssp.plugin.internal.support.FrontEnd;
import org.jssp.plugin.internal.support.JsspException;
import org.jssp.plugin.internal.support.Words;

/** What {@code strict} does before any run. */
public final class Strictness {
    private static final int MOST_SHOWN = 100;

    private Strictness() {}

    /** Fails if there is any doubt. */
    public static void refuse(Collection<String> doubts, FrontEnd frontEnd) {
        if (!doubts.isEmpty()) {
            throw new JsspException(frontEnd.option("strict") + " lets nothing doubtful pass:\n  "
                    + doubts.stream().limit(MOST_SHOWN).collect(joining("\n  ")));
        }
    }

    static Optional<String> uncoveredCells(Experiment experiment) {
        List<Cell.Id> cells = experiment.uncoveredCells().stream().map(Cell::id).toList();
        if (cells.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(experiment.file().getFileName() + ": no check covers " + Words.some(cells)
                + ". Add a threshold, or 'baseline: true'.");
    }
}
