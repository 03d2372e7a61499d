package org.jssp.solver.internal.io.shop.literal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jssp.solver.internal.io.literal.Literal;
import org.jssp.solver.internal.io.literal.ObjectTables;
import org.jssp.solver.internal.io.shop.MatrixRole;
import org.jssp.solver.internal.io.shop.UnreadPart;
import org.jssp.solver.internal.io.text.InputException;
import org.jssp.solver.internal.io.text.InstanceFormat;
import org.jssp.solver.internal.io.text.Reading;
import org.jssp.solver.internal.model.NamedInstance;

/**
 * Finds the shops among values with names: the members of a JSON object, or the assignments of a program's data.
 *
 * @param code the text of the program, or empty text
 */
record NamedValues(Reading reading, String code) {
    /** Reads all that a file holds. Fails if that is no shop, with {@code otherwise} unless it is another problem. */
    List<NamedInstance> shopsOfFile(Map<String, Literal> members, Supplier<InputException> otherwise) {
        List<NamedInstance> shops = shopsIn(members, reading.stem());
        if (shops.isEmpty()) {
            throw new NamedMatrices(members, reading, code)
                    .asOtherProblem()
                    .orElseGet(() -> otherwise.get().tentatively());
        }
        return shops;
    }

    /** Returns none if the value is no shop. */
    private List<NamedInstance> shopsIn(Literal value, String name) {
        NestedLists lists = new NestedLists(reading);
        if (value instanceof Literal.Members object) {
            return shopsIn(object.members(), name);
        }
        if (ObjectTables.isListOfObjects(value) || ObjectTables.isListOfListsOfObjects(value)) {
            return shopsAmongObjects(value, name);
        }
        if (value.depth() == 3 && beginsWithAnObject(value)) {
            warnIfShopsCouldBeMeant(value, name, "If it is one, set 'format: json'. If not, give each its own file");
            return shopsAmongObjects(value, name);
        }
        if (value.depth() == 3) {
            return List.of(lists.oneShop(value, false).withName(name));
        }
        if (value.depth() != 4) {
            return List.of();
        }
        boolean areStacks = value.items().stream().allMatch(shop -> shop.size() == 2)
                && value.get(0).get(0).items().stream().anyMatch(row -> row.size() != 2);
        if (!areStacks && reading.options().format() != InstanceFormat.PAIRS) {
            warnIfShopsCouldBeMeant(value, name, "Say which with 'format: json' for one, or 'format: pairs' for many");
            return List.of(lists.pairs(value.items(), List.of()).withName(name));
        }
        return lists.manyShops(value, false);
    }

    /** The lists of one flexible shop nest as deep as those of many classic shops, whose jobs would be equally long. */
    private void warnIfShopsCouldBeMeant(Literal jobs, String name, String fix) {
        long lengths = jobs.items().stream()
                .flatMap(job -> job.items().stream())
                .map(Literal::size)
                .distinct()
                .count();
        if (lengths == 1
                && !name.matches("(?i)jobs(_data)?")
                && reading.options().format() == null) {
            reading.warnOfOtherShop(
                    jobs.line(), "the lists are taken for one flexible shop, but could be many classic ones. " + fix);
        }
    }

    private static boolean beginsWithAnObject(Literal value) {
        return value.items().isEmpty() ? value instanceof Literal.Members : beginsWithAnObject(value.get(0));
    }

    private List<NamedInstance> shopsAmongObjects(Literal list, String name) {
        if (list.get(0).members().values().stream()
                        .filter(member -> member.depth() > 1)
                        .count()
                < 2) {
            return OperationObjects.read(list.items(), reading).map(shop -> shop.withName(name)).stream()
                    .toList();
        }
        List<NamedInstance> shops = new ArrayList<>();
        Literal firstOther = null;
        for (Literal object : list.items()) {
            Literal own = object.members().get("name");
            boolean isShop =
                    shops.addAll(shopsIn(object, own != null ? own.asCell() : name + "#" + (shops.size() + 1)));
            firstOther = isShop || firstOther != null ? firstOther : object;
        }
        if (firstOther != null && !shops.isEmpty()) {
            reading.warnOfOtherShop(
                    firstOther.line(), "this object holds no shop, unlike others of its list. Correct its keys");
        }
        return shops.size() == 1 ? List.of(shops.get(0).withName(name)) : shops;
    }

    private List<NamedInstance> shopsIn(Map<String, Literal> members, String name) {
        Set<String> used = new HashSet<>();
        NamedMatrices matrices = new NamedMatrices(members, reading, code);
        List<NamedInstance> shops = JsplibPrecedences.read(members, used, reading)
                .or(() -> matrices.read(used))
                .or(() -> jobsByName(members, used))
                .map(List::of)
                .orElseGet(() -> shopsInEach(members, name, used));
        shops = shops.isEmpty() ? matrices.readOnlyMatrix(used).stream().toList() : shops;
        if (!shops.isEmpty()) {
            new UnreadKeys(reading).seeAllBut(used, members);
        }
        if (shops.size() != 1) {
            return shops;
        }
        matrices.checkJobCount(shops.get(0).instance().jobs());
        return List.of(shops.get(0).withName(name));
    }

    /** Beside a value such as "jobs", one that is no sound shop is something else. */
    private List<NamedInstance> shopsInEach(Map<String, Literal> members, String name, Set<String> used) {
        List<NamedInstance> shops = new ArrayList<>();
        List<String> labels = members.keySet().stream()
                .sorted(Comparator.comparing(label -> !namesAShop(label)))
                .toList();
        for (String label : labels) {
            boolean isSomethingElse = MatrixRole.of(label, reading.options()) == MatrixRole.OTHER_FACTOR
                    || label.matches("(?i).*(solution|schedule|metadata).*");
            try {
                if (!isSomethingElse
                        && shops.addAll(shopsIn(requireNonNull(members.get(label)), label.isEmpty() ? name : label))) {
                    used.add(label);
                }
            } catch (InputException e) {
                if (namesAShop(label) || used.stream().noneMatch(NamedValues::namesAShop)) {
                    throw e;
                }
            }
        }
        return shops;
    }

    private static boolean namesAShop(String label) {
        return label.matches("(?i)jobs?(_?data)?|data|ops|operations|tasks|orders");
    }

    /** Reads values that are each a job, under its name. */
    private Optional<NamedInstance> jobsByName(Map<String, Literal> members, Set<String> used) {
        if (members.entrySet().stream()
                .anyMatch(member -> member.getValue().depth() > 2
                        || (namesAShop(member.getKey())
                                && !member.getValue().parts().isEmpty()))) {
            return Optional.empty();
        }
        Map<String, Literal> ofObjects = new LinkedHashMap<>(members);
        ofObjects.values().removeIf(value -> !OperationObjects.isJob(value));
        Map<String, Literal> ofPairs = new LinkedHashMap<>(members);
        ofPairs.replaceAll((job, value) -> OperationObjects.isDurationByMachine(value)
                ? new Literal.Items(value.line(), OperationObjects.asPairs(value.members()))
                : value);
        ofPairs.entrySet()
                .removeIf(member -> member.getKey().isEmpty()
                        || member.getValue().depth() != 2
                        || member.getValue().get(0).size() != 2
                        || MatrixRole.of(member.getKey(), reading.options()) != MatrixRole.UNKNOWN);
        Map<String, Literal> jobs = ofObjects.size() > 1 ? ofObjects : ofPairs;
        if (jobs.size() < 2) {
            return Optional.empty();
        }
        used.addAll(jobs.keySet());
        members.forEach((key, value) -> {
            if (!jobs.containsKey(key)
                    && (ofPairs.containsKey(key) || ofObjects.containsKey(key))
                    && value.depth() > 0
                    && used.add(key)) {
                new UnreadPart(UnreadPart.Kind.KEY, key, reading)
                        .warn(new UnreadPart.Place(value.line(), -1), " is written unlike the jobs, and is left out. ");
            }
        });
        if (ofObjects.size() < 2
                && jobs.keySet().stream()
                        .anyMatch(job -> requireNonNull(members.get(job)).depth() == 0)) {
            reading.warn(
                    0, "each job's steps are taken in the order of its keys. To settle that, give each job a list");
        }
        return ofObjects.size() > 1
                ? OperationObjects.readByName(jobs, reading)
                : Optional.of(new NestedLists(reading).pairs(List.copyOf(jobs.values()), List.copyOf(jobs.keySet())));
    }
}
