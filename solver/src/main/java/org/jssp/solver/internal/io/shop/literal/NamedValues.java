package org.jssp.solver.internal.io.shop.literal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.jssp.solver.internal.io.literal.Literal;
import org.jssp.solver.internal.io.literal.ObjectTables;
import org.jssp.solver.internal.io.shop.MatrixRole;
import org.jssp.solver.internal.io.text.HeadingWord;
import org.jssp.solver.internal.io.text.InstanceFormat;
import org.jssp.solver.internal.io.text.Reading;
import org.jssp.solver.internal.io.text.TimeFactor;
import org.jssp.solver.internal.model.NamedInstance;

/** Finds the shops among values with names: the members of a JSON object, or the assignments of a program's data. */
record NamedValues(Reading reading) {

    /** Returns none if the value is no shop. */
    List<NamedInstance> shopsIn(Literal value, String name) {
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
            String guess = "the lists are taken for one flexible shop, but could be many classic ones. ";
            reading.warnOfOtherShop(jobs.line(), guess + fix);
        }
    }

    private static boolean beginsWithAnObject(Literal value) {
        return value.items().isEmpty() ? value instanceof Literal.Members : beginsWithAnObject(value.get(0));
    }

    private List<NamedInstance> shopsAmongObjects(Literal list, String name) {
        List<NamedInstance> shops = new ArrayList<>();
        long nestedLists = list.get(0).members().values().stream()
                .filter(member -> member.depth() > 1)
                .count();
        boolean isListOfShops = nestedLists > 1;
        if (!isListOfShops) {
            return OperationObjects.read(list, reading)
                    .map(shop -> List.of(shop.withName(name)))
                    .orElse(List.of());
        }
        for (Literal object : list.items()) {
            Literal own = object.members().get("name");
            shops.addAll(shopsIn(object, own != null ? own.asCell() : name + "#" + (shops.size() + 1)));
        }
        return shops.size() == 1 ? List.of(shops.get(0).withName(name)) : shops;
    }

    List<NamedInstance> shopsIn(Map<String, Literal> members, String name) {
        Set<String> used = new HashSet<>();
        List<NamedInstance> shops = new ArrayList<>();
        NamedMatrices matrices = new NamedMatrices(members, reading);
        JsplibPrecedences.read(members, used, reading)
                .or(() -> matrices.read(used))
                .ifPresent(shops::add);
        if (shops.isEmpty() && isListOfPairsForEachJob(members)) {
            List<Literal> jobs = List.copyOf(members.values());
            return List.of(new NestedLists(reading)
                    .pairs(jobs, List.copyOf(members.keySet()))
                    .withName(name));
        }
        if (shops.isEmpty()) {
            members.forEach((label, value) -> {
                boolean isSomethingElse = MatrixRole.of(label, reading.options()) == MatrixRole.OTHER_FACTOR
                        || label.matches("(?i).*(solution|schedule|metadata).*");
                if (!isSomethingElse && shops.addAll(shopsIn(value, label.isEmpty() ? name : label))) {
                    used.add(label);
                }
            });
        }
        if (!shops.isEmpty()) {
            warnOfLeftOut(members, used);
        }
        if (shops.size() != 1) {
            return shops;
        }
        matrices.checkJobCount(shops.get(0).instance().jobs());
        return List.of(shops.get(0).withName(name));
    }

    private boolean isListOfPairsForEachJob(Map<String, Literal> members) {
        boolean noneIsAMatrix = members.keySet().stream()
                .allMatch(key -> MatrixRole.of(key, reading.options()) == MatrixRole.UNKNOWN && !key.isEmpty());
        return members.size() > 1
                && noneIsAMatrix
                && members.values().stream()
                        .allMatch(job -> job.depth() == 2 && job.get(0).size() == 2);
    }

    /** A single number counts only as a setup or transport time, as others are such things as a solver's time limit. */
    void warnOfLeftOut(Map<String, Literal> members, Set<String> used) {
        members.forEach((label, value) -> {
            TimeFactor factor = TimeFactor.namedIn(label).orElse(null);
            int leastDepth = factor == TimeFactor.SETUP || factor == TimeFactor.DELAY ? 0 : 1;
            boolean isLinks = HeadingWord.namesLinks(label) && !value.items().isEmpty();
            boolean counts = factor != null
                    && (value.depth() >= leastDepth || value instanceof Literal.Members)
                    && (factor != TimeFactor.OTHER_TIME || value.depth() > 1);
            if (!used.contains(label) && (counts || isLinks)) {
                MatrixRole.leaveOut(label, numbersIn(value), value.line(), reading);
            }
        });
    }

    private static DoubleStream numbersIn(Literal value) {
        if (value instanceof Literal.Numeral number) {
            return DoubleStream.of(number.value());
        }
        Collection<Literal> parts =
                value instanceof Literal.Members object ? object.members().values() : value.items();
        return parts.stream().flatMapToDouble(NamedValues::numbersIn);
    }
}
