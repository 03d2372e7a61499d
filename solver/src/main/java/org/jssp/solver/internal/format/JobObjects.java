package org.jssp.solver.internal.format;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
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
            steps.forEach(step -> operations.add(withJob(step, ofJob, origin)));
        }
        if (operations.isEmpty() || !operations.stream().allMatch(Literal.Members.class::isInstance)) {
            return Optional.empty();
        }
        HeadedTable table = Records.asTable(operations, origin, reading.options());
        boolean isAboutOperations = !table.candidates(Term.MACHINE).isEmpty()
                && OperationTime.durationColumn(table, Set.of()).isPresent();
        return isAboutOperations ? Optional.of(LongTable.read(table, reading)) : Optional.empty();
    }

    private static boolean holdsSteps(Literal value) {
        return Records.isListOfObjects(value) || value.depth() == 2;
    }

    private static Literal withJob(Literal step, Map<String, Literal> ofJob, Origin origin) {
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
        if (members.values().stream().anyMatch(Records::isListOfObjects)) {
            throw origin.fault(step.line(), UnsupportedShops.FLEXIBLE);
        }
        return new Literal.Members(step.line(), members);
    }
}
