package org.jssp.solver.internal.io.shop.literal;

import static java.util.Objects.requireNonNull;
import static org.jssp.solver.internal.io.text.Origin.quote;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jssp.solver.internal.io.literal.Literal;
import org.jssp.solver.internal.io.literal.ObjectTables;
import org.jssp.solver.internal.io.shop.Matrix;
import org.jssp.solver.internal.io.shop.MatrixPair;
import org.jssp.solver.internal.io.shop.MatrixRole;
import org.jssp.solver.internal.io.text.HeadingWord;
import org.jssp.solver.internal.io.text.Reading;
import org.jssp.solver.internal.model.NamedInstance;

/** Reads a matrix of times and one of machines from values with names, among which sizes may be declared. */
record NamedMatrices(Map<String, Literal> members, Reading reading) {

    /** Adds the names of the two matrices to {@code used}. */
    Optional<NamedInstance> read(Set<String> used) {
        Optional<String> times = onlyMatrix(MatrixRole.TIMES);
        Optional<String> routes = times.flatMap(found -> onlyMatrix(MatrixRole.ROUTES));
        if (times.isEmpty() || routes.isEmpty()) {
            return Optional.empty();
        }
        used.add(times.get());
        used.add(routes.get());
        if (FlexibleLists.areInMatrix(value(routes.get()))) {
            return Optional.of(new FlexibleLists(reading).ofMatrices(value(times.get()), value(routes.get())));
        }
        return Optional.of(new MatrixPair(matrix(times.get()), matrix(routes.get())).read());
    }

    private Literal value(String label) {
        return requireNonNull(members.get(label));
    }

    /** A flat list counts only where there is no nested one, as it may just hold the names of the machines. */
    private Optional<String> onlyMatrix(MatrixRole role) {
        List<String> named = members.keySet().stream()
                .filter(label -> MatrixRole.of(label, reading.options()) == role)
                .toList();
        List<String> found = named.stream()
                .filter(label -> value(label).depth() > 1 && !ObjectTables.isListOfListsOfObjects(value(label)))
                .toList();
        if (found.isEmpty() && declared(HeadingWord.JOB).isPresent()) {
            found = named.stream()
                    .filter(label -> value(label) instanceof Literal.Vector)
                    .toList();
        }
        if (found.size() > 1) {
            throw reading.fault(value(found.get(1)).line(), role.describeRivals(found.get(0), found.get(1)));
        }
        return found.stream().findFirst();
    }

    private Matrix matrix(String label) {
        Literal rows = value(label) instanceof Literal.Vector flat ? inRows(flat, label) : value(label);
        return new NestedLists(reading).matrix(rows, label);
    }

    private Literal inRows(Literal.Vector flat, String label) {
        Literal rows = flat.inRows((int) declared(HeadingWord.JOB).orElseThrow().value(), reading.origin());
        Optional<Literal.Numeral> steps = declared(HeadingWord.TASK).or(() -> declared(HeadingWord.MACHINE));
        if (steps.isPresent() && steps.get().value() != rows.get(0).size()) {
            String problem = " has " + flat.size() + " numbers, which is not one for each step of each job. ";
            throw reading.fault(flat.line(), quote(label) + problem + "Complete it, or correct the sizes");
        }
        return rows;
    }

    /** Returns a size such as {@code n_jobs} or {@code nbMchs}. */
    private Optional<Literal.Numeral> declared(HeadingWord term) {
        for (String label : members.keySet()) {
            String noun = label.replaceFirst("(?i)^(number_?of|number|num|nb|nr|no|n)_?(?=\\p{L}{2})|_?count$", "");
            boolean isItsName = term.names(noun) && !noun.equalsIgnoreCase("order");
            if (value(label) instanceof Literal.Numeral size
                    && (isItsName || (term == HeadingWord.JOB && noun.equals("n")))) {
                return Optional.of(size);
            }
        }
        return Optional.empty();
    }

    void checkJobCount(int jobs) {
        Optional<Literal.Numeral> declared = declared(HeadingWord.JOB);
        if (declared.isPresent() && declared.get().value() != jobs) {
            String problem = "this gives " + declared.get().asCell() + " jobs, but the data has " + jobs;
            throw reading.fault(declared.get().line(), problem + ". Correct one of them");
        }
    }
}
