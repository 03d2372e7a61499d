package org.jssp.solver.internal.io.shop.literal;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jssp.solver.internal.io.literal.Literal;
import org.jssp.solver.internal.io.literal.Matrices;
import org.jssp.solver.internal.io.literal.Records;
import org.jssp.solver.internal.io.shop.Matrix;
import org.jssp.solver.internal.io.shop.MatrixPair;
import org.jssp.solver.internal.io.shop.MatrixRole;
import org.jssp.solver.internal.io.text.Origin;
import org.jssp.solver.internal.io.text.Reading;
import org.jssp.solver.internal.io.text.Term;
import org.jssp.solver.internal.model.NamedInstance;

/** Reads a matrix of times and one of machines from values with names, and knows the sizes that these declare. */
record NamedMatrices(Origin origin, Reading reading) {

    /** Adds the names of the two to {@code used}. */
    Optional<NamedInstance> read(Map<String, Literal> members, Set<String> used, String name) {
        Optional<String> times = onlyMatrix(members, MatrixRole.TIMES, "duration");
        Optional<String> routes = times.flatMap(found -> onlyMatrix(members, MatrixRole.ROUTES, "machine"));
        if (times.isEmpty() || routes.isEmpty()) {
            return Optional.empty();
        }
        used.add(times.get());
        used.add(routes.get());
        Literal machines = requireNonNull(members.get(routes.get()));
        if (OptionLiterals.areInMatrix(machines)) {
            return Optional.of(new OptionLiterals(origin, reading)
                    .ofMatrices(requireNonNull(members.get(times.get())), machines, name));
        }
        return Optional.of(
                new MatrixPair(matrix(members, times.get()), matrix(members, routes.get()), reading).read(name));
    }

    /** A flat list counts only where there is no nested one, as it may just hold the names of the machines. */
    private Optional<String> onlyMatrix(Map<String, Literal> members, MatrixRole role, String key) {
        List<String> named = members.keySet().stream()
                .filter(label -> MatrixRole.of(label, reading.options()) == role)
                .toList();
        List<String> found = named.stream()
                .filter(label -> requireNonNull(members.get(label)).depth() > 1
                        && !Records.isListOfListsOfObjects(requireNonNull(members.get(label))))
                .toList();
        if (found.isEmpty() && declared(members, Term.JOB).isPresent()) {
            found = named.stream()
                    .filter(label -> members.get(label) instanceof Literal.Vector)
                    .toList();
        }
        if (found.size() > 1) {
            throw origin.fault(
                    requireNonNull(members.get(found.get(1))).line(),
                    "both " + Origin.quote(found.get(0)) + " and " + Origin.quote(found.get(1)) + " could hold each "
                            + key + ". Say which with 'columns: {" + key + ": " + found.get(0) + "}'");
        }
        return found.stream().findFirst();
    }

    private Matrix matrix(Map<String, Literal> members, String label) {
        Literal value = requireNonNull(members.get(label));
        Literal rows = value instanceof Literal.Vector flat
                ? Matrices.inRows(
                        flat, (int) declared(members, Term.JOB).orElseThrow().value(), origin)
                : value;
        boolean isOfAnotherSize = value instanceof Literal.Vector
                && declared(members, Term.TASK)
                        .or(() -> declared(members, Term.MACHINE))
                        .filter(size ->
                                size.value() != rows.items().get(0).items().size())
                        .isPresent();
        if (isOfAnotherSize) {
            throw origin.fault(
                    value.line(),
                    Origin.quote(label) + " has " + value.items().size()
                            + " numbers, which is not one for each step of each job. Complete it, or correct the sizes");
        }
        return new NestedLists(origin, reading).matrix(rows, label);
    }

    /** Returns a size such as {@code n_jobs} or {@code nbMchs}. */
    private static Optional<Literal.Numeral> declared(Map<String, Literal> members, Term term) {
        for (Map.Entry<String, Literal> member : members.entrySet()) {
            String noun =
                    member.getKey().replaceFirst("(?i)^(number_?of|number|num|nb|nr|no|n)_?(?=\\p{L}{2})|_?count$", "");
            boolean isItsName = term.names(noun) && !noun.equalsIgnoreCase("order");
            if (member.getValue() instanceof Literal.Numeral size
                    && (isItsName || (term == Term.JOB && noun.equals("n")))) {
                return Optional.of(size);
            }
        }
        return Optional.empty();
    }

    void checkJobs(Map<String, Literal> members, NamedInstance shop) {
        Optional<Literal.Numeral> jobs = declared(members, Term.JOB);
        if (jobs.isPresent() && jobs.get().value() != shop.instance().jobs()) {
            throw origin.fault(
                    jobs.get().line(),
                    "this gives " + jobs.get().asCell() + " jobs, but the data has "
                            + shop.instance().jobs() + ". Correct one of them");
        }
    }
}
