package org.jssp.solver.internal.io.shop.literal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jssp.solver.internal.io.literal.Literal;
import org.jssp.solver.internal.io.literal.Records;
import org.jssp.solver.internal.io.shop.text.UnsupportedShops;
import org.jssp.solver.internal.io.text.Origin;
import org.jssp.solver.internal.io.text.Term;

/** Flattens the steps of jobs into objects that can be the rows of a table: one for each option of each step. */
final class StepObjects {
    /** A row, and the number of its step within its job. */
    private record Entry(Literal.Members object, int step) {}

    private final Origin origin;
    private final List<Entry> entries = new ArrayList<>();
    private boolean hasChoices;

    StepObjects(Origin origin) {
        this.origin = origin;
    }

    /** Adds an object that is a row already. */
    void addRow(Literal.Members row) {
        entries.add(new Entry(row, 0));
    }

    /** Adds a job's steps. Each row also gets the members of its job. */
    void addJob(List<Literal> steps, Map<String, Literal> ofJob) {
        int number = 0;
        for (Literal step : steps) {
            number++;
            Map<String, Literal> shared = new LinkedHashMap<>(ofJob);
            List<Literal> options = optionsOf(step, shared);
            if (options.isEmpty()) {
                throw origin.fault(step.line(), UnsupportedShops.NO_OPTION);
            }
            hasChoices |= options.size() > 1;
            for (Literal option : options) {
                entries.add(new Entry(asRow(option, shared), number));
            }
        }
    }

    /** Adds to {@code shared} what the step says of all its options. */
    private static List<Literal> optionsOf(Literal step, Map<String, Literal> shared) {
        if (!(step instanceof Literal.Members object)) {
            boolean isListOfOptions = step.depth() == 2 || Records.isListOfObjects(step) || isEmptyList(step);
            return isListOfOptions ? step.items() : List.of(step);
        }
        boolean hasMachine = object.members().keySet().stream().anyMatch(Term.MACHINE::names);
        Optional<String> key = object.members().entrySet().stream()
                .filter(member -> holdsOptions(member.getKey(), member.getValue(), hasMachine))
                .map(Map.Entry::getKey)
                .findFirst();
        if (key.isEmpty()) {
            return List.of(step);
        }
        shared.putAll(object.members());
        Literal options = requireNonNull(shared.remove(key.get()));
        return options instanceof Literal.Members byMachine ? asPairs(byMachine) : options.items();
    }

    private static boolean holdsOptions(String key, Literal value, boolean hasMachine) {
        boolean namesOptions = key.matches("(?i)options|alternatives|machines");
        if (value instanceof Literal.Members byMachine) {
            return (namesOptions || (Term.DURATION.names(key) && !hasMachine))
                    && byMachine.members().values().stream().allMatch(Literal.Numeral.class::isInstance);
        }
        return isEmptyList(value) ? namesOptions : Records.isListOfObjects(value) || value.depth() == 2;
    }

    private static boolean isEmptyList(Literal value) {
        return value.depth() == 1 && value.items().isEmpty();
    }

    private static List<Literal> asPairs(Literal.Members durationByMachine) {
        List<Literal> pairs = new ArrayList<>();
        durationByMachine
                .members()
                .forEach((machine, duration) -> pairs.add(new Literal.Items(
                        duration.line(), List.of(new Literal.Text(duration.line(), machine), duration))));
        return pairs;
    }

    private Literal.Members asRow(Literal option, Map<String, Literal> shared) {
        Map<String, Literal> members = new LinkedHashMap<>(shared);
        if (option instanceof Literal.Members object) {
            members.putAll(object.members());
        } else if (option.depth() == 1 && option.items().size() == 2) {
            members.put("machine", option.items().get(0));
            members.put("duration", option.items().get(1));
        } else {
            throw origin.fault(
                    option.line(),
                    "the operation " + Origin.quote(option.asCell()) + " is no pair. Give each as (machine, duration)");
        }
        return new Literal.Members(option.line(), members);
    }

    /** Options are known by their equal steps. So in a flexible shop the rows get steps, unless the file gives its own. */
    List<Literal> rows() {
        boolean needsSteps =
                hasChoices && entries.get(0).object.members().keySet().stream().noneMatch(Term.STEP::names);
        return entries.stream()
                .<Literal>map(entry -> needsSteps ? withStep(entry) : entry.object)
                .toList();
    }

    private static Literal.Members withStep(Entry entry) {
        Map<String, Literal> members = new LinkedHashMap<>(entry.object.members());
        members.put("step", new Literal.Numeral(entry.object.line(), entry.step));
        return new Literal.Members(entry.object.line(), members);
    }
}
