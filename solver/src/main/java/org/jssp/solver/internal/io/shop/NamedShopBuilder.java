package org.jssp.solver.internal.io.shop;

import static org.jssp.solver.internal.io.text.Origin.quote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jssp.solver.internal.io.text.InputException;
import org.jssp.solver.internal.io.text.NumberText;
import org.jssp.solver.internal.io.text.Reading;
import org.jssp.solver.internal.model.NamedInstance;

/** Builds a shop whose jobs and machines have names. */
public final class NamedShopBuilder {

    public final NameIndex jobs;
    public final ShopBuilder entries;
    public final NameIndex machines;
    private final Reading reading;

    public NamedShopBuilder(Reading reading) {
        this.reading = reading;
        jobs = new NameIndex("job", reading);
        machines = new NameIndex("machine", reading);
        entries = new ShopBuilder(reading);
    }

    /** Begins a job that has all its operations on one row. With an empty name, it is named by its place. */
    public int newJob(String name, int line, int column) {
        int known = jobs.all().size();
        int job = jobs.numberOf(name.isEmpty() ? Integer.toString(known + 1) : name, line, column);
        if (job < known) {
            String problem = "the job " + quote(name.isEmpty() ? jobs.all().get(job) : name) + " has a row above too. ";
            String fix = "Give each job one row. For a choice of machines, write them as in Saw|Drill, "
                    + "or use the columns job, step, machine and duration";
            throw reading.origin().fault(line, column, problem + fix);
        }
        return job;
    }

    /** Adds an option to a step. The machine's cell may name a choice. */
    public void add(int line, int column, int job, int step, String machine, double duration) {
        entries.add(line, column, job, step, machines.numberOf(machine, line, column), duration);
    }

    /** Numbered jobs are sorted by their numbers, so that the order of the rows does not matter. Others are not. */
    public NamedInstance build(int headerLine) {
        if (entries.size() == 0) {
            throw reading.fault(headerLine, "no operation follows the header. Add a row for each");
        }
        MachineChoices choices = new MachineChoices(machines, reading);
        jobs.warnOfLookalikes();
        List<String> names = jobs.all();
        List<Integer> order = IntStream.range(0, names.size()).boxed().collect(Collectors.toCollection(ArrayList::new));
        if (names.stream().allMatch(NamedShopBuilder::isNumber)) {
            order.sort(Comparator.comparingInt(
                    job -> NumberText.whole(names.get(job)).orElseThrow()));
        }
        int[] places = new int[names.size()];
        for (int place = 0; place < places.length; place++) {
            places[order.get(place)] = place;
        }
        entries.renumberJobs(job -> places[job]);
        Optional<String> cut = jobs.cutId()
                .map(id -> "a spreadsheet seems to have cut the last digits of the job " + quote(id)
                        + ", so several may have become one. Keep long ids as text");
        cut.ifPresent(doubt -> jobs.warnOfOtherShop(0, doubt));
        try {
            NamedInstance shop = choices.build(entries);
            return shop.withLabels(order.stream().map(names::get).toList(), shop.machineNames());
        } catch (InputException e) {
            throw cut.map(cause -> jobs.fault(0, cause)).orElse(e);
        }
    }

    private static boolean isNumber(String name) {
        return Character.isDigit(name.charAt(0)) && NumberText.whole(name).isPresent();
    }
}
