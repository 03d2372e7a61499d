package org.jssp.solver.internal.io.shop.literal;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jssp.solver.internal.io.literal.Literal;
import org.jssp.solver.internal.io.literal.Records;
import org.jssp.solver.internal.io.shop.table.LongTable;
import org.jssp.solver.internal.io.shop.table.OperationTime;
import org.jssp.solver.internal.io.table.HeadedTable;
import org.jssp.solver.internal.io.text.Origin;
import org.jssp.solver.internal.io.text.Reading;
import org.jssp.solver.internal.io.text.Term;
import org.jssp.solver.internal.model.NamedInstance;

/** Reads objects that stand for operations: in one list, in a list for each job, or in an object for each job. */
final class JobObjects {

    private JobObjects() {}

    /** Returns nothing for objects that are something else. */
    static Optional<NamedInstance> read(Literal list, Origin origin, Reading reading) {
        StepObjects objects = new StepObjects(origin);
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
                if (!(item instanceof Literal.Members row)) {
                    return Optional.empty();
                }
                objects.addRow(row);
                continue;
            }
            List<Literal> steps = requireNonNull(ofJob.remove(stepsKey.get())).items();
            Optional<String> nameKey = ofJob.keySet().stream()
                    .filter(key -> Term.NAME.is(key) || Term.JOB.names(key) || key.equalsIgnoreCase("id"))
                    .findFirst();
            ofJob.put("job", nameKey.map(ofJob::remove).orElse(new Literal.Numeral(item.line(), jobs)));
            objects.addJob(steps, ofJob);
        }
        List<Literal> rows = objects.rows();
        if (rows.isEmpty()) {
            return Optional.empty();
        }
        HeadedTable table = Records.asTable(rows, origin, reading.options());
        boolean isAboutOperations = !table.candidates(Term.MACHINE).isEmpty()
                && OperationTime.durationColumn(table, Set.of()).isPresent();
        return isAboutOperations ? Optional.of(LongTable.read(table, reading)) : Optional.empty();
    }

    private static boolean holdsSteps(Literal value) {
        return Records.isListOfObjects(value) || value.depth() == 2 || value.depth() == 3;
    }
}
