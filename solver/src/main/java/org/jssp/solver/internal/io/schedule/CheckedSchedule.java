package org.jssp.solver.internal.io.schedule;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jssp.solver.Schedule;
import org.jssp.solver.internal.io.text.NumberText;
import org.jssp.solver.internal.io.text.Origin;
import org.jssp.solver.internal.model.EarliestSchedule;
import org.jssp.solver.internal.model.NamedInstance;
import org.jssp.solver.internal.model.Operation;
import org.jssp.solver.internal.model.ScheduleChecker;
import org.jssp.solver.internal.model.StepOptions;

/**
 * What a schedule file turned out to hold.
 *
 * @param layout what the file was taken for, in words
 * @param schedule absent where orders wait for each other, so that there is none
 * @param faults the ways in which it breaks a rule of the shop, or says something untrue
 * @param notes what else a user should know
 */
public record CheckedSchedule(String layout, Optional<Schedule> schedule, List<String> faults, List<String> notes) {
    /** Returns the first fault. */
    public Optional<String> fault() {
        return faults.stream().findFirst();
    }

    /** Starts each operation of a classic shop as early as the order of its machine in the sequence allows. */
    static CheckedSchedule ofSequence(String layout, NamedInstance shop, List<Operation> sequence) {
        Schedule assignment = Schedule.of(shop.instance(), StepOptions.zeros(shop.instance()));
        EarliestSchedule earliest = new EarliestSchedule(shop, sequence, assignment);
        return earliest.cycle()
                .map(cycle -> impossible(layout, cycle))
                .orElseGet(() -> of(layout, shop, earliest.schedule()));
    }

    static CheckedSchedule of(String layout, NamedInstance shop, Schedule schedule) {
        return new CheckedSchedule(layout, Optional.of(schedule), ScheduleChecker.faults(shop, schedule), List.of());
    }

    static CheckedSchedule of(String layout, NamedInstance shop, int[][] starts, Origin origin) {
        Schedule schedule;
        try {
            schedule = Schedule.of(shop.instance(), starts);
        } catch (IllegalArgumentException e) {
            throw origin.fault(0, e.getMessage() + ". Give one start for each step");
        }
        return of(layout, shop, schedule);
    }

    static CheckedSchedule impossible(String layout, String fault) {
        return new CheckedSchedule(layout, Optional.empty(), List.of(fault), List.of());
    }

    /** A statement of the file that is untrue goes before a broken rule, which it may have caused. */
    CheckedSchedule withFault(Optional<String> untrue) {
        return new CheckedSchedule(
                layout,
                schedule,
                Stream.concat(untrue.stream(), faults.stream()).toList(),
                notes);
    }

    CheckedSchedule withNote(String note) {
        return new CheckedSchedule(
                layout,
                schedule,
                faults,
                Stream.concat(notes.stream(), Stream.of(note)).toList());
    }

    /** A makespan that is claimed too low is untrue. One too high may be a bound, or count idle time. */
    CheckedSchedule withClaim(OptionalDouble makespan, NamedInstance shop) {
        if (makespan.isEmpty() || schedule.isEmpty() || !faults.isEmpty()) {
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
