package org.jssp.solver.internal.io.schedule;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jssp.solver.internal.io.literal.JsonLiterals;
import org.jssp.solver.internal.io.literal.Literal;
import org.jssp.solver.internal.io.literal.NumPyFile;
import org.jssp.solver.internal.io.literal.ObjectTables;
import org.jssp.solver.internal.io.literal.ScriptLiterals;
import org.jssp.solver.internal.io.table.HeadedTable;
import org.jssp.solver.internal.io.text.HeadingWord;
import org.jssp.solver.internal.io.text.Origin;
import org.jssp.solver.internal.io.text.TextFile;
import org.jssp.solver.internal.model.Digests;
import org.jssp.solver.internal.model.NamedInstance;
import org.jssp.solver.internal.model.Operation;

/** Reads a schedule from JSON or a NumPy file, or as Python, NumPy and MiniZinc print one. */
record LiteralScheduleReader(TextFile file, ScheduleRequest request) {
    private static final Pattern NAME_OF_STARTS = Pattern.compile("(?i)s|t|x|.*(start|begin).*");
    private static final Pattern NAME_OF_ORDERS = Pattern.compile("(?i).*(order|machine_?seq|job_?sequences).*");
    private static final Pattern NAME_OF_ANY =
            Pattern.compile("(?i)|.*(solution|schedule|sequence|chromosome|permutation|operations|tasks).*");
    private static final Pattern NAME_OF_MAKESPAN = Pattern.compile("(?i)makespan|c_?max|t_?end|_?objective");

    Optional<CheckedSchedule> read() {
        Map<String, Literal> arrays = NumPyFile.read(file.bytes());
        if (!arrays.isEmpty()) {
            return Optional.of(check(arrays));
        }
        if (file.bytes().isWorkbook()) {
            return Optional.empty();
        }
        Optional<Literal> json = JsonLiterals.seemsToBeIn(file) ? json() : Optional.empty();
        if (json.isPresent()) {
            Literal cells = json.get().members().get("cells");
            return Optional.of(cells != null ? checkResults(cells) : check(membersOf(json.get())));
        }
        return ScriptLiterals.seemsToBeIn(file) || JsonLiterals.seemsToBeIn(file)
                ? Optional.of(printed())
                : Optional.empty();
    }

    /** Returns nothing for what only looks like JSON, such as the rows that NumPy prints without commas. */
    private Optional<Literal> json() {
        return file.parse(text -> {
            try {
                JsonLiterals literals = new JsonLiterals(text, file.origin());
                literals.parser().nextToken();
                return Optional.of(literals.onlyValue());
            } catch (JsonProcessingException e) {
                if (file.beginning().contains("\":")) {
                    throw file.invalidJson(e);
                }
                return Optional.empty();
            }
        });
    }

    /** Checks each algorithm's best schedule in a results.json. Returns one with a fault, or the shortest. */
    private CheckedSchedule checkResults(Literal cells) {
        String digest = Digests.of(request.shop().instance());
        return cells.items().stream()
                .map(cell -> new LinkedHashMap<>(cell.members()))
                .filter(cell -> cell.get("digest") instanceof Literal.Text text
                        && text.value().equals(digest)
                        && cell.containsKey("bestSchedule"))
                .map(cell -> {
                    String algorithm =
                            Origin.quote(cell.getOrDefault("algorithm", cells).asCell());
                    cell.put("starts", cell.get("bestSchedule"));
                    cell.keySet().retainAll(Set.of("starts", "bestMachines"));
                    return check(cell)
                            .withNote("of the results for this instance, this is the best schedule of " + algorithm);
                })
                .min(Comparator.comparingInt(checked -> checked.fault().isPresent()
                        ? -1
                        : checked.schedule().orElseThrow().makespan()))
                .orElseThrow(() -> file.fault(
                        0,
                        "holds the results of an experiment, but none for "
                                + request.shop().name() + ". Name one of its instances"));
    }

    /** JSPLib keeps a solution as the only object of a list. */
    private Map<String, Literal> membersOf(Literal document) {
        boolean isListOfSolutions = ObjectTables.isListOfObjects(document)
                && ((Literal.Members) document.items().get(0))
                        .members().values().stream().anyMatch(value -> value.depth() > 1);
        if (isListOfSolutions && document.items().size() > 1) {
            throw file.fault(document.items().get(1).line(), "a second solution begins here. Keep one in the file");
        }
        Literal only = isListOfSolutions ? document.items().get(0) : document;
        return only instanceof Literal.Members object ? object.members() : Map.of("", only);
    }

    /** MiniZinc prints each solution that it finds, and the best last. */
    private CheckedSchedule printed() {
        ScriptLiterals script = ScriptLiterals.of(file);
        Map<String, Literal> values = new LinkedHashMap<>();
        List<Literal> unnamed = new ArrayList<>();
        boolean hasSeveral = false;
        if (!script.unreadable().isEmpty()) {
            throw script.unreadable().values().iterator().next();
        }
        for (ScriptLiterals.Assignment assignment : script.assignments()) {
            if (assignment.name().isEmpty()) {
                unnamed.add(assignment.value());
            } else {
                hasSeveral |= values.put(assignment.name(), assignment.value()) != null;
            }
        }
        if (unnamed.size() == 1) {
            values.putAll(membersOf(unnamed.get(0)));
        } else if (!unnamed.isEmpty()) {
            values.put("", new Literal.Items(unnamed.get(0).line(), unnamed));
        }
        CheckedSchedule checked = check(values);
        return hasSeveral ? checked.withNote("the file has several solutions, and the last is checked") : checked;
    }

    /** Joins lists of objects that stand under the names of their machines, or of their jobs. */
    private static Optional<Literal> joinedByName(Map<String, Literal> values) {
        List<Literal> rows = new ArrayList<>();
        values.forEach((name, list) -> list.items().stream()
                .filter(Literal.Members.class::isInstance)
                .forEach(object -> {
                    Map<String, Literal> row = new LinkedHashMap<>(object.members());
                    row.putIfAbsent(
                            row.keySet().stream().anyMatch(HeadingWord.JOB::names) ? "machine" : "job",
                            new Literal.Text(0, name));
                    rows.add(new Literal.Members(object.line(), row));
                }));
        boolean areByName =
                values.values().stream().filter(ObjectTables::isListOfObjects).count() > 1
                        && values.keySet().stream()
                                .noneMatch(NAME_OF_ANY.asMatchPredicate().or(NAME_OF_STARTS.asMatchPredicate()));
        return areByName ? Optional.of(new Literal.Items(rows.get(0).line(), rows)) : Optional.empty();
    }

    private CheckedSchedule check(Map<String, Literal> values) {
        Map<String, Literal> lists = new LinkedHashMap<>(
                joinedByName(values).map(rows -> Map.of("", rows)).orElse(values));
        lists.replaceAll((name, value) -> joinedByName(value.members()).orElse(value));
        lists.values().removeIf(value -> value.depth() == 0);
        NamedInstance shop = request.shop();
        OperationClaims claims = new OperationClaims(shop, file.origin());
        FurtherLists further = new FurtherLists(shop, file.origin(), claims);
        Optional<String> machines = lists.keySet().stream()
                .filter(FurtherLists.NAME_OF_MACHINES.asMatchPredicate())
                .findFirst();
        if (shop.instance().isFlexible() && machines.isPresent() && lists.size() > 1) {
            Map<String, Literal> rest = new LinkedHashMap<>(values);
            Literal list = requireNonNull(rest.remove(machines.get()));
            Map<Operation, Literal> entries = further.byOperation(list);
            if (entries.isEmpty()) {
                throw file.fault(
                        list.line(), "this list does not have a machine for each operation. Give a list for each job");
            }
            further.checkMachines(entries);
            return claims.checkSchedule(
                    "lists of times and machines", classic -> readerFor(classic).check(rest));
        }
        String name = nameOfSchedule(lists.keySet());
        CheckedSchedule checked = checkList(name, requireNonNull(lists.remove(name)));
        checked.schedule().ifPresent(schedule -> lists.forEach((key, list) -> further.check(key, list, schedule)));
        return checked.withUntrue(claims.untrue()).withClaim(claimIn(values), shop);
    }

    private LiteralScheduleReader readerFor(NamedInstance shop) {
        return new LiteralScheduleReader(file, new ScheduleRequest(shop, request.layout(), request.options()));
    }

    private String nameOfSchedule(Set<String> names) {
        if (names.size() == 1) {
            return names.iterator().next();
        }
        return Stream.of(NAME_OF_STARTS, NAME_OF_ORDERS, NAME_OF_ANY)
                .flatMap(pattern -> names.stream().filter(pattern.asMatchPredicate()))
                .findFirst()
                .orElseThrow(() -> file.fault(
                        0, "holds no schedule. Expected a list with a name such as \"starts\" or \"solution\""));
    }

    private CheckedSchedule checkList(String name, Literal list) {
        if (ObjectTables.isListOfObjects(list)) {
            HeadedTable table = ObjectTables.asTable(list.items(), file.origin(), request.options());
            return new ScheduleTable(table.withoutAbsentColumns(), request).check();
        }
        boolean saysStarts = request.layout() == null && name.matches("(?i).*start.*");
        ScheduleLayout layout = saysStarts ? ScheduleLayout.STARTS : request.layout();
        ScheduleRequest asNamed = new ScheduleRequest(request.shop(), layout, request.options());
        return new NumberLayouts(linesOf(list), file.origin(), asNamed).read();
    }

    private static OptionalDouble claimIn(Map<String, Literal> values) {
        for (Map.Entry<String, Literal> value : values.entrySet()) {
            if (NAME_OF_MAKESPAN.matcher(value.getKey()).matches()
                    && value.getValue() instanceof Literal.Numeral number) {
                return OptionalDouble.of(number.value());
            }
        }
        return OptionalDouble.empty();
    }

    private List<NumberLayouts.Line> linesOf(Literal list) {
        List<NumberLayouts.Line> lines = new ArrayList<>();
        for (Literal row : list.depth() == 1 ? List.of(list) : list.items()) {
            double[] values = row instanceof Literal.Vector numbers
                    ? numbers.values()
                    : row.items().stream()
                            .mapToDouble(item -> FurtherLists.numberOf(item, file.origin()))
                            .toArray();
            lines.add(new NumberLayouts.Line(row.line(), values));
        }
        return lines;
    }
}
