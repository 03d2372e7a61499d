package org.jssp.solver.internal.io.shop.literal;

import static java.util.Objects.requireNonNull;
import static org.jssp.solver.internal.io.text.Origin.quote;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jssp.solver.internal.io.literal.Literal;
import org.jssp.solver.internal.io.literal.ObjectTables;
import org.jssp.solver.internal.io.shop.Matrix;
import org.jssp.solver.internal.io.shop.MatrixPair;
import org.jssp.solver.internal.io.shop.MatrixRole;
import org.jssp.solver.internal.io.shop.OtherProblems;
import org.jssp.solver.internal.io.text.HeadingWord;
import org.jssp.solver.internal.io.text.InputException;
import org.jssp.solver.internal.io.text.InstanceFormat;
import org.jssp.solver.internal.io.text.Reading;
import org.jssp.solver.internal.model.NamedInstance;

/**
 * Reads a matrix of times and one of machines from values with names, among which sizes may be declared.
 *
 * @param code the text of the program, which may show how the times are indexed
 */
record NamedMatrices(Map<String, Literal> members, Reading reading, String code) {
    /** Adds the names of the two matrices to {@code used}. Beside the machines, a matrix "jobs" holds the times. */
    Optional<NamedInstance> read(Set<String> used) {
        Optional<String> times = onlyMatrix(MatrixRole.TIMES)
                .or(() -> members.keySet().stream()
                        .filter(label ->
                                label.equalsIgnoreCase("jobs") && value(label).depth() == 2 && isMatrix(value(label)))
                        .findFirst());
        Optional<String> routes = times.flatMap(found -> onlyMatrix(MatrixRole.ROUTES));
        if (times.isEmpty() || routes.isEmpty()) {
            return Optional.empty();
        }
        used.addAll(List.of(times.get(), routes.get()));
        if (FlexibleLists.areInMatrix(value(routes.get()))) {
            return Optional.of(new FlexibleLists(reading).ofMatrices(value(routes.get()), value(times.get())));
        }
        Matrix machines = matrix(routes.get());
        return Optional.of(new MatrixPair(asIndexedInCode(matrix(times.get()), machines), machines).read());
    }

    /** Reads one matrix in which machine and duration take turns.  */
    Optional<NamedInstance> readOnlyMatrix(Set<String> used) {
        for (String label : members.keySet()) {
            boolean isCandidate = value(label).depth() == 2
                    && value(label).items().stream()
                            .allMatch(row -> row instanceof Literal.Vector && row.size() > 2 && row.size() % 2 == 0);
            List<Matrix.JobRow> rows = isCandidate ? matrix(label).rows() : List.of();
            List<Matrix> sides = Stream.of(0, 1)
                    .map(side -> Matrix.unlabelled(
                            reading,
                            rows.stream().map(row -> row.everyOther(side)).toList()))
                    .toList();
            if (sides.stream().anyMatch(Matrix::looksLikeRoutes)) {
                used.add(label);
                return Optional.of(
                        MatrixPair.ofPairs(sides.get(0), sides.get(1)).read());
            }
        }
        return Optional.empty();
    }

    /** Returns the error for values that hold no shop, if they seem to be those of another problem. */
    Optional<InputException> asOtherProblem() {
        List<String> matrices = members.keySet().stream()
                .filter(label -> value(label).depth() == 2 && value(label).get(0) instanceof Literal.Vector)
                .toList();
        if (members.keySet().stream().anyMatch(HeadingWord::namesLinks)
                && members.keySet().stream().noneMatch(HeadingWord.MACHINE::occursIn)) {
            return Optional.of(reading.fault(0, OtherProblems.PROJECT).tentatively());
        }
        if (matrices.size() != 1 || MatrixRole.of(matrices.get(0), reading.options()) == MatrixRole.ROUTES) {
            return Optional.empty();
        }
        Matrix only = matrix(matrices.get(0));
        InputException fault = reading.fault(only.firstLine(), OtherProblems.ofOneMatrix(only.rows()));
        boolean mayBeARoute = only.rows().get(0).values().length == 2
                && MatrixRole.of(only.label(), reading.options()) != MatrixRole.TIMES;
        return Optional.of(mayBeARoute ? fault.tentatively() : fault);
    }

    /** Code such as {@code times[job][machine]} shows that the times have a column for each machine. */
    private Matrix asIndexedInCode(Matrix times, Matrix routes) {
        Pattern indexed = Pattern.compile(Pattern.quote(times.label()) + "\\h*\\[\\w+(?:]\\h*\\[|,)\\h*("
                + Pattern.quote(routes.label()) + "\\h*\\[|(?i:machine\\w*|mach|mc?)\\b)");
        List<String> indexes =
                indexed.matcher(code).results().map(found -> found.group(1)).toList();
        if (indexes.isEmpty()
                || !times.columnNames().isEmpty()
                || reading.options().format() == InstanceFormat.TAILLARD) {
            return times;
        }
        if (indexes.stream().allMatch(index -> index.length() == 1)
                || !routes.machineNames().isEmpty()) {
            String guess = "the times are taken to stand in the order of each job's steps, "
                    + "but the code seems to index them by machine. ";
            reading.warnOfOtherShop(
                    times.firstLine(),
                    guess + "If they stand by machine, number the machines and add the comment " + times.label()
                            + "[job][machine]. If not, set 'format: taillard'");
            return times;
        }
        int first = routes.values().anyMatch(machine -> machine == 0) ? 0 : 1;
        List<String> columns = IntStream.range(0, times.rows().get(0).values().length)
                .mapToObj(column -> "M" + (first + column))
                .toList();
        return new Matrix(reading, times.label(), times.rows(), columns, times.machineNames());
    }

    private Literal value(String label) {
        return requireNonNull(members.get(label));
    }

    /** Its rows may stand under the names of the jobs, and its times under those of the machines. */
    private static boolean isMatrix(Literal value) {
        boolean hasNamedRows = !value.members().isEmpty()
                && value.parts().stream()
                        .allMatch(row -> !row.parts().isEmpty()
                                && row.parts().get(0).members().isEmpty());
        return hasNamedRows || (value.depth() > 1 && !ObjectTables.isListOfListsOfObjects(value));
    }

    /** A flat list counts only where there is no nested one, as it may just hold the names of the machines. */
    private Optional<String> onlyMatrix(MatrixRole role) {
        List<String> named = members.keySet().stream()
                .filter(label -> MatrixRole.of(label, reading.options()) == role)
                .toList();
        List<String> found = named.stream()
                .filter(label -> isMatrix(value(label))
                        && (role == MatrixRole.TIMES
                                || value(label).parts().get(0).members().isEmpty()))
                .toList();
        if (found.isEmpty() && declared(HeadingWord.JOB).isPresent()) {
            found = named.stream()
                    .filter(label -> value(label) instanceof Literal.Vector)
                    .toList();
        }
        return role.chooseAmong(
                found,
                label -> label,
                (label, message) -> reading.fault(value(label).line(), message));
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
            String noun = HeadingWord.counted(label);
            boolean isItsName = term.names(noun) && !noun.equalsIgnoreCase("order") && !HeadingWord.isIdentifier(noun);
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
