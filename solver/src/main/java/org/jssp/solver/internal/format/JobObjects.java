package org.jssp.solver.internal.format;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jssp.solver.internal.file.Origin;
import org.jssp.solver.internal.file.Reading;
import org.jssp.solver.internal.file.Term;
import org.jssp.solver.internal.literal.Literal;
import org.jssp.solver.internal.literal.Records;
import org.jssp.solver.internal.model.NamedInstance;
import org.jssp.solver.internal.sheet.HeadedTable;

/** Reads objects that stand for operations: in one list, in a list for each job, or in an object for each job. */
final class JobObjects {
    /** A key that no file has. */
    private static final String PLACE = "\0";

    private JobObjects() {}

    /** Returns nothing for objects that are something else. */
    static Optional<NamedInstance> read(Literal list, Origin origin, Reading reading) {
        List<Literal> operations = new ArrayList<>();
        int jobs = 0;
        for (Literal item : list.items()) {
            jobs++;
            Map<String, Literal> ofJob = item instanceof Literal.Members object
                    ? new LinkedHashMap<>(object.members())
                    : new LinkedHashMap<>(Map.of("", item));
            Optional<String> stepsKey = ofJob.keySet().stream()
                    .filter(key -> holdsSteps(requireNonNull(ofJob.get(key))))
                    .findFirst();
            if (stepsKey.isEmpty()) {
                operations.add(item);
                continue;
            }
            List<Literal> steps = requireNonNull(ofJob.remove(stepsKey.get())).items();
            Optional<String> nameKey = ofJob.keySet().stream()
                    .filter(key -> Term.NAME.is(key) || Term.JOB.names(key) || key.equalsIgnoreCase("id"))
                    .findFirst();
            ofJob.put("job", nameKey.map(ofJob::remove).orElse(new Literal.Numeral(item.line(), jobs)));
            operations.addAll(entriesOf(steps, ofJob, origin));
        }
        if (operations.isEmpty() || !operations.stream().allMatch(Literal.Members.class::isInstance)) {
            return Optional.empty();
        }
        HeadedTable table = Records.asTable(withStepsIfNeeded(operations), origin, reading.options());
        boolean isAboutOperations = !table.candidates(Term.MACHINE).isEmpty()
                && OperationTime.durationColumn(table, Set.of()).isPresent();
        return isAboutOperations ? Optional.of(LongTable.read(table, reading)) : Optional.empty();
    }

    private static boolean holdsSteps(Literal value) {
        return Records.isListOfObjects(value) || value.depth() == 2 || value.depth() == 3;
    }

    /** Where a job's steps have options, each option becomes an entry with the number of its step. */
    private static List<Literal> entriesOf(List<Literal> steps, Map<String, Literal> ofJob, Origin origin) {
        List<Literal> entries = new ArrayList<>();
        for (int number = 0; number < steps.size(); number++) {
            Literal step = steps.get(number);
            Map<String, Literal> shared = new LinkedHashMap<>(ofJob);
            List<Literal> options = List.of(step);
            if (step instanceof Literal.Members object) {
                Optional<String> key = object.members().keySet().stream()
                        .filter(each -> holdsOptions(
                                each, requireNonNull(object.members().get(each))))
                        .findFirst();
                if (key.isPresent()) {
                    shared.putAll(object.members());
                    options = requireNonNull(shared.remove(key.get())).items();
                }
            } else if (step.depth() == 2
                    || Records.isListOfObjects(step)
                    || (step.depth() == 1 && step.items().isEmpty())) {
                options = step.items();
            }
            if (options.isEmpty()) {
                throw origin.fault(step.line(), UnsupportedShops.NO_OPTION);
            }
            for (Literal option : options) {
                entries.add(withPlace(withJob(option, shared, origin), number));
            }
        }
        return entries;
    }

    private static boolean holdsOptions(String key, Literal value) {
        boolean isEmptyList = value.depth() == 1 && value.items().isEmpty();
        return isEmptyList
                ? key.matches("(?i)options|alternatives|machines")
                : Records.isListOfObjects(value) || value.depth() == 2;
    }

    private static Literal withPlace(Literal.Members entry, int step) {
        Map<String, Literal> members = new LinkedHashMap<>(entry.members());
        members.put(PLACE, new Literal.Numeral(entry.line(), step + 1));
        return new Literal.Members(entry.line(), members);
    }

    /** Each entry's place counts only in a flexible shop, and only where the file gives no step of its own. */
    private static List<Literal> withStepsIfNeeded(List<Literal> entries) {
        Set<List<String>> places = new HashSet<>();
        boolean isFlexible = false;
        for (Literal entry : entries) {
            Map<String, Literal> members = ((Literal.Members) entry).members();
            Literal place = members.get(PLACE);
            isFlexible |= place != null
                    && !places.add(List.of(requireNonNull(members.get("job")).asCell(), place.asCell()));
        }
        boolean hasSteps =
                ((Literal.Members) entries.get(0)).members().keySet().stream().anyMatch(Term.STEP::names);
        List<Literal> all = new ArrayList<>();
        for (Literal entry : entries) {
            Map<String, Literal> members = new LinkedHashMap<>(((Literal.Members) entry).members());
            Literal place = members.remove(PLACE);
            if (place != null && isFlexible && !hasSteps) {
                members.put("step", place);
            }
            all.add(new Literal.Members(entry.line(), members));
        }
        return all;
    }

    private static Literal.Members withJob(Literal step, Map<String, Literal> ofJob, Origin origin) {
        Map<String, Literal> members = new LinkedHashMap<>(ofJob);
        if (step instanceof Literal.Members object) {
            members.putAll(object.members());
        } else if (step.depth() == 1 && step.items().size() == 2) {
            members.put("machine", step.items().get(0));
            members.put("duration", step.items().get(1));
        } else {
            throw origin.fault(
                    step.line(),
                    "the operation " + Origin.quote(step.asCell()) + " is no pair. Give each as (machine, duration)");
        }

        return new Literal.Members(step.line(), members);
    }
}
