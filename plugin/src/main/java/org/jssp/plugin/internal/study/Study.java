package org.jssp.plugin.internal.study;

import java.util.List;
import org.jssp.plugin.internal.run.CellRuns;
import org.jssp.plugin.internal.spec.Experiment;
import org.jssp.plugin.internal.support.RecordingConsole;

/**
 * A finished study as plain data: its plan, all its runs, and the warnings and notes from making them. The gate
 * and the report read nothing else.
 *
 * @param runs of each cell, in the order of the plan
 */
public record Study(Experiment plan, List<CellRuns> runs, List<String> warnings, List<String> notes) {
    public static Study of(Experiment plan, List<CellRuns> runs, RecordingConsole log) {
        return new Study(plan, runs, log.warnings(), log.notes());
    }
}
