package org.jssp.solver.internal.io.shop.literal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jssp.solver.internal.io.literal.Literal;
import org.jssp.solver.internal.io.literal.ObjectTables;
import org.jssp.solver.internal.io.shop.MatrixRole;
import org.jssp.solver.internal.io.shop.table.DurationColumn;
import org.jssp.solver.internal.io.shop.table.LongTable;
import org.jssp.solver.internal.io.table.HeadedTable;
import org.jssp.solver.internal.io.text.HeadingWord;
import org.jssp.solver.internal.io.text.Reading;
import org.jssp.solver.internal.model.NamedInstance;

/**
 * Reads objects that stand for operations: in one list, in a list for each job, or in an object for each job. They are
 * flattened into the rows of a table, one for each option of each step.
 */
final class OperationObjects {
    /** A row, and the number of its step within its job. */
    private record Entry(Literal object, int step) {}

    private final Reading reading;
    private final List<Entry> entries = new ArrayList<>();
    private boolean hasChoices;

    /** Whether no two objects of the list name the same job. */
    private boolean mayBeJobs;

    private OperationObjects(Reading reading) {
        this.reading = reading;
    }

    /** Returns nothing for objects that are something else. */
    static Optional<NamedInstance> read(List<Literal> list, Reading reading) {
        OperationObjects objects = new OperationObjects(reading);
        List<String> jobs = list.stream()
                .flatMap(item -> keyOf(item, HeadingWord.JOB::names).map(item.members()::get).stream())
                .map(Literal::asCell)
                .toList();
        objects.mayBeJobs = Set.copyOf(jobs).size() == jobs.size();
        for (int i = 0; i < list.size(); i++) {
            if (!objects.addJobOrRow(list.get(i), i + 1)) {
                return Optional.empty();
            }
        }
        if (objects.entries.isEmpty()) {
            return Optional.empty();
        }
        HeadedTable table = ObjectTables.asTable(objects.rows(), reading.origin(), reading.options());
        boolean isAboutOperations = !table.candidates(HeadingWord.MACHINE).isEmpty()
                && DurationColumn.durationColumn(table, Set.of()).isPresent();
        return isAboutOperations ? Optional.of(LongTable.read(table, reading)) : Optional.empty();
    }

    /** Reads values for which {@link #isJob} holds. */
    static Optional<NamedInstance> readByName(Map<String, Literal> byName, Reading reading) {
        List<Literal> jobs = new ArrayList<>();
        byName.forEach((name, value) -> {
            Map<String, Literal> members = new LinkedHashMap<>(Map.of("job", new Literal.Text(value.line(), name)));
            members.putAll(
                    isStep(value.parts().get(0))
                            ? Map.of("steps", new Literal.Items(value.line(), value.parts()))
                            : value.members());
            jobs.add(new Literal.Members(value.line(), members));
        });
        return read(jobs, reading);
    }

    /** Tells whether a value is the steps of one job, or an object that has them. */
    static boolean isJob(Literal value) {
        return value.parts().stream().limit(1).anyMatch(OperationObjects::isStep)
                || keyOf(value, HeadingWord.ROUTE::names)
                        .map(value.members()::get)
                        .filter(steps -> (steps.depth() == 2 && steps.get(0).size() == 2)
                                || steps.items().stream().limit(1).anyMatch(OperationObjects::isStep))
                        .isPresent();
    }

    private static boolean isStep(Literal value) {
        return keyOf(value, key -> HeadingWord.MACHINE.names(key) || key.matches("(?i)options|alternatives"))
                        .isPresent()
                && keyOf(value, key -> HeadingWord.JOB.names(key) && !HeadingWord.TASK.names(key))
                        .isEmpty()
                && value.parts().stream().allMatch(part -> part.depth() < 2);
    }

    private static Optional<String> keyOf(Literal object, Predicate<String> fits) {
        return object.members().keySet().stream().filter(fits).findFirst();
    }

    /** Returns false for an item that is neither. A job with no name is named by its place. */
    private boolean addJobOrRow(Literal item, int place) {
        boolean isObject = item instanceof Literal.Members;
        Map<String, Literal> ofJob = new LinkedHashMap<>(isObject ? item.members() : Map.of("", item));
        Optional<Literal> steps = removeSteps(ofJob);
        if (steps.isEmpty()) {
            return isObject && entries.add(new Entry(item, 0));
        }
        Optional<String> nameKey = ofJob.keySet().stream()
                .filter(key -> HeadingWord.NAME.is(key) || HeadingWord.JOB.names(key) || key.equalsIgnoreCase("id"))
                .findFirst();
        ofJob.put("job", nameKey.map(ofJob::remove).orElse(new Literal.Numeral(item.line(), place)));
        addJob(steps.get().items(), ofJob);
        return true;
    }

    /** A job has a list of steps, or a list of machines and one of times. */
    private Optional<Literal> removeSteps(Map<String, Literal> ofJob) {
        List<String> lists = ofJob.keySet().stream()
                .filter(key -> requireNonNull(ofJob.get(key)).depth() > 0)
                .toList();
        Optional<String> times = lists.stream()
                .filter(key -> MatrixRole.of(key, reading.options()) == MatrixRole.TIMES)
                .findFirst();
        Optional<String> routes = lists.stream()
                .filter(key -> MatrixRole.of(key, reading.options()) == MatrixRole.ROUTES)
                .findFirst();
        boolean hasStep = ofJob.keySet().stream()
                .anyMatch(key -> !lists.contains(key) && (HeadingWord.STEP.names(key) || HeadingWord.TASK.names(key)));
        if (mayBeJobs
                && !hasStep
                && times.isPresent()
                && routes.filter(key -> !ObjectTables.isListOfObjects(requireNonNull(ofJob.get(key))))
                        .isPresent()) {
            return Optional.of(FlexibleLists.zip(
                    requireNonNull(ofJob.remove(routes.get())), requireNonNull(ofJob.remove(times.get())), reading));
        }
        boolean isOperation =
                ofJob.keySet().stream().anyMatch(key -> !lists.contains(key) && HeadingWord.MACHINE.names(key));
        return Stream.concat(routes.stream(), lists.stream())
                .filter(key -> !isOperation && holdsSteps(requireNonNull(ofJob.get(key))))
                .findFirst()
                .map(ofJob::remove);
    }

    private static boolean holdsSteps(Literal value) {
        return ObjectTables.isListOfObjects(value) || value.depth() == 2 || value.depth() == 3;
    }

    /** Adds a job's steps. Each row also gets the members of its job. */
    private void addJob(List<Literal> steps, Map<String, Literal> ofJob) {
        int number = 0;
        for (Literal step : steps) {
            number++;
            Map<String, Literal> shared = new LinkedHashMap<>(ofJob);
            List<Literal> options = optionsOf(step, shared);
            if (options.isEmpty()) {
                throw reading.fault(step.line(), FlexibleLists.NO_OPTION);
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
            boolean isListOfOptions = step.depth() == 2 || ObjectTables.isListOfObjects(step) || isEmptyList(step);
            return isListOfOptions ? step.items() : List.of(step);
        }
        Optional<Literal> machine = keyOf(object, HeadingWord.MACHINE::names).map(object.members()::get);
        // Beside a machine of its own, a list holds the options only if that machine is among them.
        Optional<String> own = machine.filter(value -> value.parts().isEmpty() && value.depth() == 0)
                .map(Literal::asCell);
        Optional<String> key = object.members().entrySet().stream()
                .filter(member -> holdsOptions(member.getKey(), member.getValue(), machine.isPresent()))
                .filter(member -> own.isEmpty()
                        || List.of(member.getValue().asCell().split(",")).contains(own.get())
                        || member.getValue().members().containsKey(own.get()))
                .map(Map.Entry::getKey)
                .findFirst();
        if (key.isEmpty()) {
            return List.of(step);
        }
        shared.putAll(object.members());
        Literal options = requireNonNull(shared.remove(key.get()));
        return options instanceof Literal.Members ? asPairs(options.members()) : options.items();
    }

    private static boolean holdsOptions(String key, Literal value, boolean hasMachine) {
        boolean namesOptions = key.matches("(?i)options|alternatives|machines");
        if (value instanceof Literal.Members) {
            return (namesOptions || (HeadingWord.DURATION.names(key) && !hasMachine)) && isDurationByMachine(value);
        }
        return isEmptyList(value) ? namesOptions : ObjectTables.isListOfObjects(value) || value.depth() == 2;
    }

    private static boolean isEmptyList(Literal value) {
        return value.depth() == 1 && value.items().isEmpty();
    }

    static boolean isDurationByMachine(Literal value) {
        return !value.members().isEmpty() && value.parts().stream().allMatch(Literal.Numeral.class::isInstance);
    }

    static List<Literal> asPairs(Map<String, Literal> durationByMachine) {
        List<Literal> pairs = new ArrayList<>();
        durationByMachine.forEach((machine, time) ->
                pairs.add(new Literal.Items(time.line(), List.of(new Literal.Text(time.line(), machine), time))));
        return pairs;
    }

    private Literal.Members asRow(Literal option, Map<String, Literal> shared) {
        Map<String, Literal> members = new LinkedHashMap<>(shared);
        if (option instanceof Literal.Members object) {
            members.putAll(object.members());
        } else if (option.depth() == 1 && option.size() == 2) {
            members.put("machine", option.get(0));
            members.put("duration", option.get(1));
        } else {
            throw NestedLists.noPair("operation", option, reading);
        }
        return new Literal.Members(option.line(), members);
    }

    /** The options of an operation share a step. So a flexible shop's rows get steps, unless the file gives its own. */
    private List<Literal> rows() {
        boolean needsSteps =
                hasChoices && entries.get(0).object.members().keySet().stream().noneMatch(HeadingWord.STEP::names);
        return entries.stream()
                .map(entry -> needsSteps ? withStep(entry) : entry.object)
                .toList();
    }

    private static Literal.Members withStep(Entry entry) {
        Map<String, Literal> members = new LinkedHashMap<>(entry.object.members());
        members.put("step", new Literal.Numeral(entry.object.line(), entry.step));
        return new Literal.Members(entry.object.line(), members);
    }
}
