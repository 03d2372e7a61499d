package org.jssp.solver.internal.io.schedule;

import java.util.OptionalInt;
import org.jssp.solver.internal.io.text.HeadingWord;
import org.jssp.solver.internal.io.text.NumberText;

/** One row of a schedule's table. A label that the table does not give is empty, and a time absent. */
record ScheduleRow(
        int line, String job, String step, String machine, OptionalInt start, OptionalInt end, OptionalInt duration) {
    int time() {
        return start.orElseGet(end::getAsInt);
    }

    int stepNumber(ScheduleColumns columns) {
        return ScheduleColumns.stepIn(step)
                .orElseThrow(() -> columns.fault(line, HeadingWord.STEP, "the step " + NumberText.objection(step)));
    }
}
