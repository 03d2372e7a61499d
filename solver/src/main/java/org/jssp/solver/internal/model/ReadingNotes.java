package org.jssp.solver.internal.model;

import java.util.List;

/**
 * What a user should know of how an instance was read.
 *
 * @param mayDifferFromFile whether the file may hold another shop, such as one with set-up times. No result is then
 *     called optimal
 */
public record ReadingNotes(List<ReadWarning> warnings, boolean mayDifferFromFile) {
    public static final ReadingNotes NONE = new ReadingNotes(List.of(), false);
}
