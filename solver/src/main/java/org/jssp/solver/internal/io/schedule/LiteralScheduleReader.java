package org.jssp.solver.internal.io.schedule;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jssp.solver.internal.io.literal.JsonLiterals;
import org.jssp.solver.internal.io.literal.Literal;
import org.jssp.solver.internal.io.literal.NumPyFile;
import org.jssp.solver.internal.io.literal.Records;
import org.jssp.solver.internal.io.literal.ScriptLiterals;
import org.jssp.solver.internal.io.table.HeadedTable;
import org.jssp.solver.internal.io.text.Labels;
import org.jssp.solver.internal.io.text.TextFile;
import org.jssp.solver.internal.model.NamedInstance;
import org.jssp.solver.internal.model.Operation;

/** Reads a schedule from JSON or a NumPy file, or as Python, NumPy and MiniZinc print one. */
final class LiteralScheduleReader implements ScheduleReader {
    private static final Pattern NAME_OF_STARTS = Pattern.compile("(?i)s|t|x|.*(start|begin).*");
    private static final Pattern NAME_OF_ORDERS = Pattern.compile("(?i).*(order|machine_?seq|job_?sequences).*");
    private static final Pattern NAME_OF_ANY =
            Pattern.compile("(?i)|.*(solution|schedule|sequence|chromosome|permutation|operations|tasks).*");
    private static final Pattern NAME_OF_MAKESPAN = Pattern.compile("(?i)makespan|c_?max|t_?end|_?objective");

    @Override
    public Optional<CheckedSchedule> read(TextFile file, Request request) {
        Optional<Literal> array = NumPyFile.read(file.bytes());
        if (array.isPresent()) {
            return Optional.of(check(Map.of("", array.get()), file, request));
        }
        if (file.bytes().isWorkbook()) {
            return Optional.empty();
        }
        Optional<Literal> json = JsonLiterals.seemsToBeIn(file) ? json(file) : Optional.empty();
        if (json.isPresent()) {
            return Optional.of(check(membersOf(json.get(), file), file, request));
        }
        return ScriptLiterals.seemsToBeIn(file) || JsonLiterals.seemsToBeIn(file)
                ? Optional.of(printed(file, request))
                : Optional.empty();
    }

    /** Returns nothing for what only looks like JSON, such as the rows that NumPy prints without commas. */
    private static Optional<Literal> json(TextFile file) {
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

    /** JSPLib keeps a solution as the only object of a list. */
    private static Map<String, Literal> membersOf(Literal document, TextFile file) {
        boolean isListOfSolutions = Records.isListOfObjects(document)
                && ((Literal.Members) document.items().get(0))
                        .members().values().stream().anyMatch(value -> value.depth() > 1);
        if (isListOfSolutions && document.items().size() > 1) {
            throw file.fault(document.items().get(1).line(), "a second solution begins here. Keep one in the file");
        }
        Literal only = isListOfSolutions ? document.items().get(0) : document;
        return only instanceof Literal.Members object ? object.members() : Map.of("", only);
    }

    /** MiniZinc prints each solution that it finds, and the best last. */
    private static CheckedSchedule printed(TextFile file, Request request) {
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
            values.putAll(membersOf(unnamed.get(0), file));
        } else if (!unnamed.isEmpty()) {
            values.put("", new Literal.Items(unnamed.get(0).line(), unnamed));
        }
        CheckedSchedule checked = check(values, file, request);
        return hasSeveral
                ? checked.withNote("the file has several solutions, and the last is checked")
                : checked.withClaim(TextScheduleReader.claimIn(file), request.shop());
    }

    private static CheckedSchedule check(Map<String, Literal> values, TextFile file, Request request) {
        Map<String, Literal> lists = new LinkedHashMap<>(values);
        lists.values().removeIf(value -> value.depth() == 0);
        Optional<String> machines = lists.keySet().stream()
                .filter(FurtherLists.NAME_OF_MACHINES.asMatchPredicate())
                .findFirst();
        if (request.shop().instance().isFlexible() && machines.isPresent() && lists.size() > 1) {
            Map<String, Literal> rest = new LinkedHashMap<>(values);
            return withMachines(requireNonNull(rest.remove(machines.get())), rest, file, request);
        }
        String name = nameOfSchedule(lists.keySet(), file);
        CheckedSchedule checked = checkList(name, requireNonNull(lists.remove(name)), file, request);
        if (checked.schedule().isPresent()) {
            FurtherLists further = new FurtherLists(checked.schedule().get(), request.shop(), file.origin());
            checked = checked.withFault(lists.entrySet().stream()
                    .map(list -> further.fault(list.getKey(), list.getValue()))
                    .flatMap(Optional::stream)
                    .findFirst());
        }
        return checked.withClaim(claimIn(values), request.shop());
    }

    private static CheckedSchedule withMachines(
            Literal list, Map<String, Literal> rest, TextFile file, Request request) {
        NamedInstance shop = request.shop();
        Map<Operation, Literal> entries = FurtherLists.byOperation(list, shop.instance());
        if (entries.isEmpty()) {
            throw file.fault(
                    list.line(), "this list does not have a machine for each operation. Give a list for each job");
        }
        Labels machines = Labels.matching(
                shop.machineNames(),
                entries.values().stream().map(Literal::asCell).collect(Collectors.toSet()));
        FixedMachines fixed = new FixedMachines(shop);
        for (Map.Entry<Operation, Literal> entry : entries.entrySet()) {
            String label = entry.getValue().asCell();
            Optional<String> fault = fixed.put(entry.getKey(), label, machines.indexOf(label));
            if (fault.isPresent()) {
                return CheckedSchedule.impossible(
                        "lists of times and machines",
                        "on line " + entry.getValue().line() + ", " + fault.get());
            }
        }
        return fixed.check(classic -> check(rest, file, new Request(classic, request.layout(), request.options())));
    }

    private static String nameOfSchedule(Set<String> names, TextFile file) {
        if (names.size() == 1) {
            return names.iterator().next();
        }
        return Stream.of(NAME_OF_STARTS, NAME_OF_ORDERS, NAME_OF_ANY)
                .flatMap(pattern -> names.stream().filter(pattern.asMatchPredicate()))
                .findFirst()
                .orElseThrow(() -> file.fault(
                        0, "holds no schedule. Expected a list with a name such as \"starts\" or \"solution\""));
    }

    private static CheckedSchedule checkList(String name, Literal list, TextFile file, Request request) {
        if (Records.isListOfObjects(list)) {
            HeadedTable table = Records.asTable(list.items(), file.origin(), request.options());
            return ScheduleTable.check(table.withoutAbsentColumns(), request);
        }
        boolean saysStarts = request.layout() == null && name.matches("(?i).*start.*");
        Request asNamed = saysStarts ? new Request(request.shop(), ScheduleLayout.STARTS, request.options()) : request;
        return new NumberLayouts(linesOf(list, file), file.origin(), asNamed).read();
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

    private static List<NumberLayouts.Line> linesOf(Literal list, TextFile file) {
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
