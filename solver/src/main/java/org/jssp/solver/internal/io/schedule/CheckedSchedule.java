package org.jssp.solver.internal.io.schedule;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jssp.solver.Schedule;
import org.jssp.solver.internal.io.text.NumberText;
import org.jssp.solver.internal.io.text.Origin;
import org.jssp.solver.internal.model.NamedInstance;
import org.jssp.solver.internal.model.ScheduleChecker;

/**
 * What a schedule file turned out to hold.
 *
 * @param layout what the file was taken for, in words
 * @param schedule absent where orders wait for each other, so that there is none
 * @param fault the first way in which it breaks a rule of the shop, or says something untrue
 * @param notes what else a user should know
 */
public record CheckedSchedule(String layout, Optional<Schedule> schedule, Optional<String> fault, List<String> notes) {
    static CheckedSchedule of(String layout, NamedInstance shop, int[][] starts, Origin origin) {
        Schedule schedule;
        try {
            schedule = Schedule.of(shop.instance(), starts);
        } catch (IllegalArgumentException e) {
            throw origin.fault(0, e.getMessage() + ". Give one start for each step");
        }
        return new CheckedSchedule(layout, Optional.of(schedule), ScheduleChecker.fault(shop, schedule), List.of());
    }

    static CheckedSchedule impossible(String layout, String fault) {
        return new CheckedSchedule(layout, Optional.empty(), Optional.of(fault), List.of());
    }

    /** A statement of the file that is untrue goes before a broken rule, which it may have caused. */
    CheckedSchedule withFault(Optional<String> untrue) {
        return new CheckedSchedule(layout, schedule, untrue.or(() -> fault), notes);
    }

    CheckedSchedule withNote(String note) {
        return new CheckedSchedule(
                layout,
                schedule,
                fault,
                Stream.concat(notes.stream(), Stream.of(note)).toList());
    }

    /** A makespan that is claimed too low is untrue. One too high may be a bound, or count idle time. */
    CheckedSchedule withClaim(OptionalDouble makespan, NamedInstance shop) {
        if (makespan.isEmpty() || schedule.isEmpty() || fault.isPresent()) {
            return this;
        }
        int actual = schedule.get().makespan();
        double excess = makespan.getAsDouble() - shop.scale().toTime((double) actual);
        String difference = "the file gives its makespan as " + NumberText.shown(makespan.getAsDouble())
                + ", but the last operation ends at " + shop.scale().format(actual);
        if (excess < -1e-6) {
            return withFault(Optional.of(difference));
        }
        return excess > 1e-6 ? withNote(difference) : this;
    }
}
