package org.jssp.fuzz;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.jssp.solver.internal.io.schedule.CheckedSchedule;
import org.jssp.solver.internal.io.schedule.ScheduleFiles;
import org.jssp.solver.internal.io.schedule.ScheduleLayout;
import org.jssp.solver.internal.io.text.InputException;
import org.jssp.solver.internal.io.text.ReadOptions;
import org.jssp.solver.internal.model.NamedInstance;

/** Checks any bytes as a schedule of each kind of shop. */
public final class ScheduleFuzzer {
    private ScheduleFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        Fuzzing.SHOPS.forEach(shop -> check(input, shop, null));
        check(input, Fuzzing.SHOPS.get(0), Fuzzing.pick(List.of(ScheduleLayout.values()), input));
    }

    private static void check(byte[] input, NamedInstance shop, @Nullable ScheduleLayout layout) {
        try {
            CheckedSchedule checked = ScheduleFiles.check(Fuzzing.file(input), shop, layout, ReadOptions.NONE);
            if (checked.fault().isEmpty()) {
                Fuzzing.requireFeasible(shop, checked.schedule().orElseThrow());
            }
        } catch (InputException error) {
            Fuzzing.requireClear(error, Fuzzing.FILE);
        }
    }
}
