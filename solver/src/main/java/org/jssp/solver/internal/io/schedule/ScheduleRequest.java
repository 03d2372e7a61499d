package org.jssp.solver.internal.io.schedule;

import org.jspecify.annotations.Nullable;
import org.jssp.solver.internal.io.text.ReadOptions;
import org.jssp.solver.internal.model.NamedInstance;

/**
 * What a reader needs beside the file.
 *
 * @param layout what the user says the numbers mean, if anything
 */
record ScheduleRequest(NamedInstance shop, @Nullable ScheduleLayout layout, ReadOptions options) {
    boolean allows(ScheduleLayout candidate) {
        return layout == null || layout == candidate;
    }
}
