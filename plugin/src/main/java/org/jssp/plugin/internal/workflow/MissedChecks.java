package org.jssp.plugin.internal.workflow;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jssp.plugin.internal.gate.Verdict;
import org.jssp.plugin.internal.spec.Experiment;
import org.jssp.plugin.internal.support.JsspException;
import org.jssp.plugin.internal.support.Numbers;

/** Gathers the missed checks of all experiments into one message. */
final class MissedChecks {
    private final List<String> lines = new ArrayList<>();
    private boolean undecided;
    private boolean fatalWarnings;
    private boolean behindBaseline;
    private boolean missingCells;

    void add(Experiment experiment, Verdict verdict) {
        verdict.misses().forEach(check -> lines.add("  " + experiment.name() + ": " + check.message()));
        undecided |= verdict.isUndecided();
        fatalWarnings |= verdict.hasFatalWarnings();
        behindBaseline |= verdict.isBehindBaseline();
        missingCells |= verdict.hasCellsMissingFromBaseline();
    }

    /**
     * Returns nothing if all passed. It throws if a check could not be decided, or a strict build had a warning.
     *
     * @param baselineCommand the command that records new baselines
     * @param addCellsCommand the command that adds the missing cells to them
     */
    Optional<String> message(String baselineCommand, String addCellsCommand) {
        String message = Numbers.count(lines.size(), "check")
                + (undecided ? " missed or undecided:\n" : " missed:\n")
                + String.join("\n", lines);
        // Recording everything for the sake of a new cell would accept the losses of the others too.
        if (missingCells) {
            message += "\nTo add the missing cells and leave the others as they are, run: " + addCellsCommand;
        } else if (behindBaseline) {
            message += "\nTo accept the change, run: " + baselineCommand;
        }
        if (undecided || fatalWarnings) {
            throw new JsspException(message);
        }
        return lines.isEmpty() ? Optional.empty() : Optional.of(message);
    }
}
