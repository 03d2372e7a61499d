package org.jssp.plugin.internal.study.baseline;

import org.jssp.plugin.internal.support.FrontEnd;

/**
 * What the user types to change the baselines of a build's specs.
 *
 * @param record the command that records all cells
 */
public record BaselineCommands(String record, FrontEnd frontEnd) {
    public String addCells() {
        return record + " " + frontEnd.argument("onlyNew");
    }

    public String dropCells() {
        return record + " " + frontEnd.argument("prune");
    }
}
