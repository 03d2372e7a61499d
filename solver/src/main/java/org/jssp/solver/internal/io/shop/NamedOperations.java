package org.jssp.solver.internal.io.shop;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jssp.solver.internal.io.text.NumberText;
import org.jssp.solver.internal.io.text.Origin;
import org.jssp.solver.internal.io.text.Reading;
import org.jssp.solver.internal.model.NamedInstance;

/** Collects operations whose jobs and machines have names. */
public final class NamedOperations {
    public final Names jobs = new Names("job");
    final Names machines = new Names("machine");
    public final OperationTable table;

    private final Origin origin;
    private final Reading reading;

    public NamedOperations(Origin origin, Reading reading) {
        this.origin = origin;
        this.reading = reading;
        table = new OperationTable(origin, reading);
    }

    /** Takes the name of a job that has all its operations on one row. */
    public int newJob(String name, int line, int column) {
        int known = jobs.all().size();
        int job = jobs.numberOf(name, line, column);
        if (job < known) {
            throw origin.fault(
                    line,
                    column,
                    "the job " + Origin.quote(name)
                            + " has a row above too. Give each job one row. For a choice of machines, write them as in Saw|Drill, or use the columns job, step, machine and duration");
        }
        return job;
    }

    /** Returns the number of a cell, which may name a choice of machines. */
    public int machine(String name, int line, int column) {
        return machines.numberOf(name, line, column);
    }

    /** Numbered jobs stand in order of their numbers, so that sorting the rows changes nothing; named ones as they come. */
    public NamedInstance toInstance(int headerLine) {
        if (table.size() == 0) {
            throw origin.fault(headerLine, "no operation follows the header. Add a row for each");
        }
        MachineChoices choices = MachineChoices.in(machines, origin, reading);
        jobs.warnOfLookalikes(origin, reading);

        List<String> names = jobs.all();
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, names.size()).boxed().toList());
        if (names.stream()
                .allMatch(job -> Character.isDigit(job.charAt(0))
                        && NumberText.whole(job).isPresent())) {
            order.sort(Comparator.comparingInt(
                    job -> NumberText.whole(names.get(job)).orElseThrow()));
        }
        int[] place = new int[names.size()];
        for (int i = 0; i < place.length; i++) {
            place[order.get(i)] = i;
        }
        NamedInstance numbered = choices.toInstance(table, reading.stem(), place.length, job -> place[job]);
        return numbered.withLabels(order.stream().map(names::get).toList(), numbered.machineNames());
    }
}
