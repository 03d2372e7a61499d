package org.jssp.solver.internal.io.shop.literal;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jssp.solver.internal.io.literal.Literal;
import org.jssp.solver.internal.io.literal.NumPyFile;
import org.jssp.solver.internal.io.shop.InstanceReader;
import org.jssp.solver.internal.io.shop.MatrixPair;
import org.jssp.solver.internal.io.shop.MatrixRole;
import org.jssp.solver.internal.io.text.Reading;
import org.jssp.solver.internal.io.text.TextFile;
import org.jssp.solver.internal.model.NamedInstance;

/** Reads NumPy's arrays: two matrices, stacked or each under its name, or jobs of pairs, or many of either. */
public final class NumPyReader implements InstanceReader {
    private static final String SHAPES =
            "holds no shop. Expected the shape (2, jobs, machines) or (instances, 2, jobs, machines), "
                    + "or two arrays with names such as 'durations' and 'machines'";

    @Override
    public List<NamedInstance> read(TextFile file, Reading reading) {
        Map<String, Literal> arrays = new LinkedHashMap<>(NumPyFile.read(file.bytes()));
        if (arrays.isEmpty()) {
            return List.of();
        }
        List<String> stacks = arrays.keySet().stream()
                .filter(name -> requireNonNull(arrays.get(name)).depth() > 2)
                .toList();
        List<String> byRole = Stream.of(MatrixRole.TIMES, MatrixRole.ROUTES)
                .flatMap(role -> stacks.stream()
                        .filter(name -> MatrixRole.of(name, reading.options()) == role)
                        .limit(1))
                .toList();
        if (byRole.size() < 2 && stacks.size() != 1) {
            Map<String, Literal> named = arrays.containsKey("arr_1") && arrays.size() == 2
                    ? Map.of("", new Literal.Items(0, List.copyOf(arrays.values())))
                    : arrays;
            return new NamedValues(reading, "").shopsOfFile(named, () -> file.fault(0, SHAPES));
        }
        NestedLists lists = new NestedLists(reading);
        List<String> used = byRole.size() == 2 ? byRole : stacks;
        List<Literal> parts = used.stream().map(arrays::get).toList();
        Literal first = parts.get(0);
        if (parts.size() == 2 && first.size() != parts.get(1).size()) {
            throw file.fault(0, "the arrays " + used + " differ in length. Give both the same shape");
        }
        List<NamedInstance> shops = parts.size() == 2
                ? lists.many(
                        first,
                        i -> new MatrixPair(
                                        lists.matrix(first.get(i), ""),
                                        lists.matrix(parts.get(1).get(i), ""))
                                .read())
                : first.depth() == 3 ? List.of(lists.oneShop(first, true)) : lists.manyShops(first, true);
        new UnreadKeys(reading).seeAllBut(Set.copyOf(used), arrays);
        return shops;
    }
}
